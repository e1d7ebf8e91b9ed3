package kessler.transfers.internal.earth;

import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.Segment;
import kessler.orbits.State;
import kessler.scenario.Disposals.Goal;
import kessler.transfers.model.UnflyableException;

/**
 * An engine's part in the flight of one plan: it climbs, transfers, descends and coasts. Each method may be called again
 * with another mass, and takes the index of the visit that it belongs to.
 */
public interface Pilot {
    /** Where the servicer is, and its own mass without a tow. */
    record Point(double mjd2000, State state, double massKg) {}

    /** Segments that have been flown, and where they end, with their drag paid for. */
    record Stretch(List<Segment> segments, Point end) {}

    /**
     * How closely a mission is sized. Each is a share of its propellant.
     *
     * @param reserveShare added to what the last flight needed, since the next will differ
     * @param spareShare what may be left over beside the margin
     */
    record Sizing(double reserveShare, double spareShare, int mostFlights) {}

    Sizing sizing();

    /** From the launcher's drop-off to the first object. */
    Stretch launch(double massKg) throws UnflyableException;

    /** To this visit's object. A servicer that is still beside the object that it comes from may leave a little later. */
    Stretch transfer(Point start, Debris from, boolean beside, int visit) throws UnflyableException;

    /** A tow, or the disposal. */
    Stretch descend(Point start, Segment.Phase phase, int visit, Goal goal, Load load) throws UnflyableException;

    Stretch handOver(Point start, int visit, double days);
}
