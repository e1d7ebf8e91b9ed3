package kessler.testing;

import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** The J2 equations as the problem states them, on Hipparchus: what the fast propagator is checked and timed against. */
public final class CartesianJ2 implements OrdinaryDifferentialEquation {
    private static final double MU_M3_PER_S2 = 398600.4418e9;
    private static final double J2_M2 = 1.08262668e-3 * 6378137.0 * 6378137.0;

    CartesianJ2() {}

    /** A state is the position in m, then the velocity in m/s. */
    public static double[] propagate(double[] state, double seconds, double toleranceM) {
        double toleranceMps = toleranceM / 1000;
        double[] absolute = {toleranceM, toleranceM, toleranceM, toleranceMps, toleranceMps, toleranceMps};
        return new DormandPrince853Integrator(0, 1e4, absolute, new double[6])
                .integrate(new CartesianJ2(), new ODEState(0, state), seconds)
                .getPrimaryState();
    }

    @Override
    public int getDimension() {
        return 6;
    }

    @Override
    public double[] computeDerivatives(double seconds, double[] s) {
        double inverseSquared = 1 / (s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
        double central = -MU_M3_PER_S2 * inverseSquared * Math.sqrt(inverseSquared);
        double bulge = 1.5 * J2_M2 * inverseSquared;
        double level = central * (1 + bulge * (1 - 5 * s[2] * s[2] * inverseSquared));
        return new double[] {s[3], s[4], s[5], level * s[0], level * s[1], (level + 2 * central * bulge) * s[2]};
    }
}
