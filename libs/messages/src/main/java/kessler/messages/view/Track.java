package kessler.messages.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kessler.orbits.Earth;
import kessler.orbits.Mission;
import kessler.orbits.Mission.Part;
import kessler.orbits.Segment;
import org.hipparchus.util.MathUtils;

/**
 * The spacecraft's orbit along a leg, sampled on both sides of each burn and evenly between them. The lists have one
 * length. Each value is taken over the revolution that would follow its epoch if there were no more burns, which
 * smooths out the swings that J2 causes within one. They come from mean elements, with no integration.
 *
 * @param altitudeM the mean height above the equatorial radius
 * @param pericentreAltitudeM the least height
 * @param apocentreAltitudeM the greatest height
 * @param nodeRad from 0 to 2π at the departure, and not wrapped after that
 */
public record Track(
        List<Double> epochMjd2000,
        List<Double> altitudeM,
        List<Double> pericentreAltitudeM,
        List<Double> apocentreAltitudeM,
        List<Double> nodeRad,
        List<Double> inclinationRad) {
    private static final int INTERVALS = 60;

    /** The track of the mission's leg with this index, counted from 0. */
    public static Track of(Mission mission, int legIndex) {

        Part leg = mission.legs().get(legIndex);
        double stepDays = (leg.endMjd2000() - leg.startMjd2000()) / INTERVALS;
        List<Segment> whole = Timelines.closed(leg, mission);
        Set<Segment> shown = Set.copyOf(Timelines.thinned(whole, stepDays));
        Track track = new Track(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        for (int index = 0; index < whole.size(); index++) {
            Segment segment = whole.get(index);
            DriftingOrbit orbit = DriftingOrbit.through(segment.state());
            if (shown.contains(segment)) {
                track.add(segment.epochMjd2000(), orbit);
            }
            if (segment.action() instanceof Segment.Coast && index + 1 < whole.size()) {
                track.coast(orbit, segment.epochMjd2000(), whole.get(index + 1).epochMjd2000(), stepDays);
            }
        }
        return track;
    }

    private void coast(DriftingOrbit start, double startMjd2000, double endMjd2000, double longestStepDays) {
        int steps = (int) Math.min(INTERVALS, Math.ceil((endMjd2000 - startMjd2000) / longestStepDays));
        double stepDays = (endMjd2000 - startMjd2000) / steps;
        for (int step = 1; step < steps; step++) {
            add(startMjd2000 + step * stepDays, start.after(step * stepDays * Earth.DAY_S));
        }
    }

    private void add(double atMjd2000, DriftingOrbit start) {
        DriftingOrbit midway = start.after(start.periodS() / 2);
        DriftingOrbit.Heights heights = midway.heights();
        double nearRad = nodeRad.isEmpty() ? Math.PI : nodeRad.get(nodeRad.size() - 1);
        epochMjd2000.add(atMjd2000);
        altitudeM.add(heights.meanM());
        pericentreAltitudeM.add(heights.leastM());
        apocentreAltitudeM.add(heights.greatestM());
        nodeRad.add(MathUtils.normalizeAngle(midway.nodeRad(), nearRad));
        inclinationRad.add(midway.inclinationRad());
    }
}
