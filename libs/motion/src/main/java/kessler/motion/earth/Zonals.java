package kessler.motion.earth;

import kessler.orbits.Earth;

/**
 * The steady turn of a mean orbit's node under the Earth's even zonal harmonics.
 *
 * <p>Each adds n Jₗ (R/p)ˡ Pₗ(0) Pₗ′(cos i), times a series in e² that is cut after its second term. J2 also enters
 * squared, as in Brouwer's theory, whose mean elements these are.
 */
final class Zonals {
    /** EGM96's normalised coefficients of degree 4, 6 and so on to 16. */
    private static final double[] NORMALISED = {
        5.39873863789e-7,
        -1.49957994714e-7,
        4.96711667324e-8,
        5.26222488569e-8,
        3.77252636558e-8,
        -2.42786502921e-8,
        -3.15322986722e-9
    };

    /** Jₗ Pₗ(0) for degree 2, 4 and so on. */
    private static final double[] WEIGHTS = weights();

    private Zonals() {}

    static double nodeRateRadPerS(double axisM, double eccentricity, double cosI) {
        double e2 = eccentricity * eccentricity;
        double ratio = Earth.RADIUS_M / (axisM * (1 - e2));
        double scale = 1;
        double evenLegendre = 1;
        double oddLegendre = cosI;
        double slope = 0;
        double sum = 0;
        for (int term = 0; term < WEIGHTS.length; term++) {
            int degree = 2 * term + 2;
            slope += (2 * degree - 1) * oddLegendre;
            evenLegendre = ((2 * degree - 1) * cosI * oddLegendre - (degree - 1) * evenLegendre) / degree;
            oddLegendre = ((2 * degree + 1) * cosI * evenLegendre - degree * oddLegendre) / (degree + 1);
            scale *= ratio * ratio;
            sum += WEIGHTS[term] * scale * slope * (1 + e2 * (degree - 1) * (degree - 2) / 4);
        }
        double gamma = Earth.J2 / 2 * ratio * ratio;
        sum += gamma * gamma * cosI * (6 - 28.5 * cosI * cosI);
        return sum * Math.sqrt(Earth.MU_M3_PER_S2 / axisM) / axisM;
    }

    private static double[] weights() {
        double[] weights = new double[NORMALISED.length + 1];
        double legendreAtZero = 1;
        for (int term = 0; term < weights.length; term++) {
            int degree = 2 * term + 2;
            legendreAtZero *= -(degree - 1.0) / degree;
            weights[term] = legendreAtZero * (term == 0 ? Earth.J2 : -NORMALISED[term - 1] * Math.sqrt(2 * degree + 1));
        }
        return weights;
    }
}
