package kessler.transfers.internal.impulsive;

/**
 * The least Δv that changes a near-circular orbit's size, shape and plane at once, with burns anywhere in one
 * revolution. This is the closed-form optimum of the linearised problem, in its three regimes.
 */
final class RevolutionCost {
    private static final double INVERSE_ROOT_3 = 1 / Math.sqrt(3);

    private RevolutionCost() {}

    /**
     * Every argument is the Δv that its change would cost alone.
     *
     * @param alongMps the change of the eccentricity vector along the line about which the plane turns
     * @param acrossMps the change across that line
     */
    static double mps(double sizeMps, double planeMps, double alongMps, double acrossMps) {
        double plane = planeMps * planeMps;
        double shape = alongMps * alongMps + acrossMps * acrossMps;
        double skew = Math.abs(planeMps * acrossMps);
        // Up to this much, a change of size comes free with the change of shape.
        double size = larger(sizeMps * sizeMps, larger(alongMps * alongMps, shape - plane / 4 + skew * INVERSE_ROOT_3));
        double balance = plane + 4 * (size - shape);
        return Math.sqrt(larger(0, (plane + Math.sqrt(balance * balance + 16 * skew * skew)) / 2 + 2 * shape - size));
    }

    static double larger(double a, double b) {
        return a > b ? a : b;
    }
}
