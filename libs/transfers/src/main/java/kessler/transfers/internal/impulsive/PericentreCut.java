package kessler.transfers.internal.impulsive;

import java.util.List;
import java.util.stream.IntStream;
import kessler.motion.MeanOrbit;

/** One side of the pericentre limit, made linear: at this time, the mean orbit's radius in one direction has a floor. */
record PericentreCut(double timeS, double towardsF, double towardsG, double floorM) {
    static final int SIDES = 6;

    /** Cuts all round the orbit, of which the first is exact for its present shape. */
    static List<PericentreCut> around(MeanOrbit orbit, double timeS, double floorM) {
        double apsisRad = Math.atan2(orbit.g(), orbit.f());
        return IntStream.range(0, SIDES)
                .mapToDouble(side -> apsisRad + side * MeanOrbit.TURN_RAD / SIDES)
                .mapToObj(angleRad -> new PericentreCut(timeS, Math.cos(angleRad), Math.sin(angleRad), floorM))
                .toList();
    }

    double shortfallM(MeanOrbit orbit) {
        return floorM - orbit.axisM() * (1 - orbit.f() * towardsF - orbit.g() * towardsG);
    }
}
