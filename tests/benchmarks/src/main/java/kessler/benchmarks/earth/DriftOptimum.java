package kessler.benchmarks.earth;

import kessler.motion.Orbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;

/**
 * The least Δv between two mean orbits by way of one circular drift orbit, from textbook formulae and a grid search.
 * It shares nothing with the planner's estimator or optimiser, and ignores eccentricity, phase and drag.
 */
final class DriftOptimum {
    private static final int SIDE = 20;
    private static final int ZOOMS = 8;
    private static final double HIGHEST_M = Earth.RADIUS_M + 3_000e3;
    private static final double MOST_TILT_RAD = 0.15;

    private final Elements from;
    private final Elements to;

    /** What the node's true rate has beyond the first-order one, as a factor. */
    private final double rateFactor;

    private DriftOptimum(Elements from, Elements to, double rateFactor) {
        this.from = from;
        this.to = to;
        this.rateFactor = rateFactor;
    }

    static double mps(Orbit from, Orbit to, double departureMjd2000, double arrivalMjd2000, double floorM) {
        Elements start = from.predictedAt(departureMjd2000);
        return new DriftOptimum(
                        start,
                        to.predictedAt(arrivalMjd2000),
                        from.nodeRateRadPerS(departureMjd2000) / start.nodeRateRadPerS())
                .least(floorM);
    }

    private double least(double floorM) {
        double axisM = (floorM + HIGHEST_M) / 2;
        double inclinationRad = from.inclinationRad();
        double leastMps = Double.POSITIVE_INFINITY;
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            double reach = Math.pow(0.3, zoom) / SIDE;
            double centreM = axisM;
            double centreRad = inclinationRad;
            for (int row = -SIDE; row <= SIDE; row++) {
                for (int column = -SIDE; column <= SIDE; column++) {
                    double triedM = Math.max(floorM, centreM + row * reach * (HIGHEST_M - floorM) / 2);
                    double triedRad = centreRad + column * reach * MOST_TILT_RAD;
                    double mps = mps(triedM, triedRad);
                    if (mps < leastMps) {
                        leastMps = mps;
                        axisM = triedM;
                        inclinationRad = triedRad;
                    }
                }
            }
        }
        return leastMps;
    }

    /** What drift leaves of the node's gap is bought with the burns, shared as their sizes are. */
    private double mps(double axisM, double inclinationRad) {
        double driftRad = rateFactor
                * new Elements(0, axisM, 0, inclinationRad, 0, 0, 0).nodeRateRadPerS()
                * (to.epochMjd2000() - from.epochMjd2000())
                * Earth.DAY_S;
        double nodeMps = speedMps(axisM)
                * Math.sin(inclinationRad)
                * Math.IEEEremainder(to.nodeRad() - from.nodeRad() - driftRad, 2 * Math.PI);
        return Math.hypot(changeMps(from, axisM, inclinationRad) + changeMps(to, axisM, inclinationRad), nodeMps);
    }

    private static double changeMps(Elements end, double axisM, double inclinationRad) {
        double endMps = speedMps(end.semiMajorAxisM());
        return Math.hypot(
                endMps - speedMps(axisM),
                Math.sqrt(endMps * speedMps(axisM)) * (inclinationRad - end.inclinationRad()));
    }

    private static double speedMps(double axisM) {
        return Math.sqrt(Earth.MU_M3_PER_S2 / axisM);
    }
}
