package kessler.testing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * J2 and a thrust that is fixed in the radial, along-track and cross-track axes, on Hipparchus: what the fast propagator
 * of pulses is checked and timed against.
 */
public record CartesianThrust(Vector3D thrustN, double exhaustMps) implements OrdinaryDifferentialEquation {
    /** A state is the position in m, the velocity in m/s, and the mass in kg. */
    public double[] propagate(double[] state, double seconds, double toleranceM) {
        double toleranceMps = toleranceM / 1000;
        double[] absolute = {toleranceM, toleranceM, toleranceM, toleranceMps, toleranceMps, toleranceMps, toleranceM};
        return new DormandPrince853Integrator(0, 1e4, absolute, new double[7])
                .integrate(this, new ODEState(0, state), seconds)
                .getPrimaryState();
    }

    @Override
    public int getDimension() {
        return 7;
    }

    @Override
    public double[] computeDerivatives(double seconds, double[] s) {
        double[] free = new CartesianJ2().computeDerivatives(seconds, s);
        Vector3D radial = new Vector3D(s[0], s[1], s[2]).normalize();
        Vector3D cross = radial.crossProduct(new Vector3D(s[3], s[4], s[5])).normalize();
        Vector3D push = new Vector3D(
                        thrustN.getX(), radial, thrustN.getY(), cross.crossProduct(radial), thrustN.getZ(), cross)
                .scalarMultiply(1 / s[6]);
        return new double[] {
            s[3],
            s[4],
            s[5],
            free[3] + push.getX(),
            free[4] + push.getY(),
            free[5] + push.getZ(),
            -thrustN.getNorm() / exhaustMps
        };
    }
}
