package kessler.motion.earth;

import java.util.stream.IntStream;
import kessler.motion.Atmosphere;
import kessler.orbits.Earth;

/**
 * How drag shrinks an orbit and rounds it: King-Hele's integrals over one revolution, by the midpoint rule in the
 * eccentric anomaly. On a circle they come to da/dt = −B ρ √(μa).
 *
 * @param ballisticM2PerKg B: the drag coefficient times the area, over the mass
 */
record Drag(Atmosphere atmosphere, double ballisticM2PerKg) {
    /** An object whose mean perigee is this low comes down within days. */
    static final double REENTRY_ALTITUDE_M = 130_000;

    /** One more point is taken for each of these in a·e, which is about the density's scale height. */
    private static final double SWING_PER_POINT_M = 50_000;

    private static final int LEAST_POINTS = 2;
    private static final int MOST_POINTS = 64;
    private static final double[][] COSINES = IntStream.rangeClosed(0, MOST_POINTS)
            .mapToObj(points -> IntStream.range(0, points)
                    .mapToDouble(point -> Math.cos(Math.PI * (point + 0.5) / points))
                    .toArray())
            .toArray(double[][]::new);

    record Decay(double axisMps, double eccentricityPerS) {}

    Decay at(double epochMjd2000, double axisM, double eccentricity) {
        int points = (int) Math.min(MOST_POINTS, LEAST_POINTS + axisM * eccentricity / SWING_PER_POINT_M);
        double axisSum = 0;
        double eccentricitySum = 0;
        for (double cosE : COSINES[points]) {
            double swing = eccentricity * cosE;
            double weight = atmosphere.densityKgPerM3(axisM * (1 - swing) - Earth.RADIUS_M, epochMjd2000)
                    * Math.sqrt((1 + swing) / (1 - swing));
            axisSum += weight * (1 + swing);
            eccentricitySum += weight * cosE;
        }
        double scale = -ballisticM2PerKg * Math.sqrt(Earth.MU_M3_PER_S2 / axisM) / points;
        return new Decay(scale * axisM * axisSum, scale * (1 - eccentricity * eccentricity) * eccentricitySum);
    }
}
