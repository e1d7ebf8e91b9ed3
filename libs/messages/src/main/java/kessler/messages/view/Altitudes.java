package kessler.messages.view;

import java.util.List;
import kessler.orbits.Mission;
import kessler.orbits.Mission.Part;
import kessler.orbits.Segment;

/**
 * The servicer's mean perigee and apogee, above the equatorial radius, over a whole mission. The lists have one length.
 * A burn gives two points with one epoch, and straight lines join the points.
 */
public record Altitudes(List<Double> epochMjd2000, List<Double> perigeeKm, List<Double> apogeeKm) {
    /** Of a thrust arc, whose segments come about daily. */
    private static final double STEP_DAYS = 5;

    private static final double POINTS_PER_KM = 100;

    static Altitudes of(Mission mission) {
        List<Segment> shown = Timelines.thinned(mission.segments(), STEP_DAYS);
        List<DriftingOrbit> orbits = shown.stream()
                .map(segment -> DriftingOrbit.through(segment.state()))
                .toList();
        return new Altitudes(
                shown.stream().map(Segment::epochMjd2000).toList(),
                orbits.stream().map(orbit -> rounded(orbit.perigeeKm())).toList(),
                orbits.stream().map(orbit -> rounded(orbit.apogeeKm())).toList());
    }

    /** The lowest mean perigee of the orbits that are flown. One that a burn leaves at once is not. */
    static double lowestKm(Part part, Mission mission) {
        List<Segment> segments = Timelines.closed(part, mission);
        double lowestKm = Double.POSITIVE_INFINITY;
        for (int index = 0; index < segments.size(); index++) {
            boolean lasts = index + 1 < segments.size() && !isBurn(segments.get(index));
            boolean hasLasted = index > 0 && !isBurn(segments.get(index - 1));
            if (lasts || hasLasted || part.endMjd2000() == part.startMjd2000()) {
                lowestKm = Math.min(
                        lowestKm,
                        DriftingOrbit.through(segments.get(index).state()).perigeeKm());
            }
        }
        return lowestKm;
    }

    private static boolean isBurn(Segment segment) {
        return segment.action() instanceof Segment.Burn;
    }

    private static double rounded(double km) {
        return Math.rint(km * POINTS_PER_KM) / POINTS_PER_KM;
    }
}
