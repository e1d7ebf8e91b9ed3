package kessler.messages.view;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import kessler.orbits.Earth;
import kessler.orbits.J2Propagator;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * The spacecraft's orbit along a leg, sampled on both sides of each burn and evenly between them. The lists have one
 * length. Each value is taken over the revolution that would follow its epoch if there were no more burns, which
 * smooths out the swings that J2 causes within one.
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
    private static final int POINTS_PER_REVOLUTION = 32;

    /** The track of the mission's leg with this index, counted from 0. */
    public static Track of(Mission mission, int legIndex) {
        List<MissionEvent> burns = Stretches.legs(mission).get(legIndex);
        MissionEvent arrival = burns.get(burns.size() - 1);
        double stepDays = (arrival.epochMjd2000() - burns.get(0).epochMjd2000()) / INTERVALS;
        Track track = new Track(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        for (int index = 0; index < burns.size(); index++) {
            MissionEvent burn = burns.get(index);
            State after = burn.state().afterBurn(burn.burnMps());
            track.add(burn.epochMjd2000(), burn.state());
            track.add(burn.epochMjd2000(), after);
            if (index + 1 < burns.size()) {
                track.coast(after, burn.epochMjd2000(), burns.get(index + 1).epochMjd2000(), stepDays);
            }
        }
        return track;
    }

    private void coast(State start, double startMjd2000, double endMjd2000, double longestStepDays) {
        int steps = (int) Math.min(INTERVALS, Math.ceil((endMjd2000 - startMjd2000) / longestStepDays));
        double stepDays = (endMjd2000 - startMjd2000) / steps;
        State state = start;
        for (int step = 1; step < steps; step++) {
            state = J2Propagator.propagate(state, stepDays * Earth.DAY_S);
            add(startMjd2000 + step * stepDays, state);
        }
    }

    private void add(double atMjd2000, State start) {
        double semiMajorAxisM =
                1 / (2 / start.positionM().getNorm() - start.velocityMps().getNormSq() / Earth.MU_M3_PER_S2);
        double periodS = 2 * Math.PI * Math.sqrt(Math.pow(semiMajorAxisM, 3) / Earth.MU_M3_PER_S2);
        DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();
        Vector3D pole = Vector3D.ZERO;
        State state = start;
        for (int point = 0; point < POINTS_PER_REVOLUTION; point++) {
            heightsM.accept(state.positionM().getNorm() - Earth.RADIUS_M);
            pole = pole.add(state.positionM().crossProduct(state.velocityMps()));
            state = J2Propagator.propagate(state, periodS / POINTS_PER_REVOLUTION);
        }
        double nearRad = nodeRad.isEmpty() ? Math.PI : nodeRad.get(nodeRad.size() - 1);
        epochMjd2000.add(atMjd2000);
        altitudeM.add(heightsM.getAverage());
        pericentreAltitudeM.add(heightsM.getMin());
        apocentreAltitudeM.add(heightsM.getMax());
        nodeRad.add(MathUtils.normalizeAngle(Math.atan2(pole.getX(), -pole.getY()), nearRad));
        inclinationRad.add(Vector3D.angle(pole, Vector3D.PLUS_K));
    }
}
