package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.AXIS;
import static kessler.transfers.internal.electric.NodalOrbit.EFFECTS;

import java.util.List;
import kessler.motion.MeanOrbit;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * A pulse, placed by the mean argument of latitude, not by the clock.
 *
 * @param thrustRad the direction of the thrust, as long as the arc
 */
record Arc(double centreRad, Vector3D thrustRad) {
    /** Pulses keep at least this apart, and from the ends of their period, so that rounding makes no overlap. */
    static final double GAP_RAD = 1e-6;

    /** The effects of these pulses, over a time in which unbroken thrust would give this Δv. */
    static double[] effects(List<Arc> arcs, double capacityMps) {
        double[] sum = new double[EFFECTS];
        for (Arc arc : arcs) {
            double halfRad = arc.widthRad() / 2;
            double averaging = halfRad > 0 ? FastMath.sin(halfRad) / halfRad : 1;
            double[] effectsMps =
                    impulseEffects(arc.centreRad, arc.thrustRad.scalarMultiply(capacityMps / MeanOrbit.TURN_RAD));
            for (int effect = 0; effect < EFFECTS; effect++) {
                sum[effect] += effectsMps[effect] * (effect == AXIS ? 1 : averaging);
            }
        }
        return sum;
    }

    /** Gauss's equations for a near-circular orbit, in the order of the elements. */
    static double[] impulseEffects(double latitudeRad, Vector3D dvMps) {
        SinCos at = FastMath.sinCos(latitudeRad);
        return new double[] {
            dvMps.getY(),
            dvMps.getY() * at.cos() + dvMps.getX() * at.sin() / 2,
            dvMps.getY() * at.sin() - dvMps.getX() * at.cos() / 2,
            dvMps.getZ() * at.cos(),
            dvMps.getZ() * at.sin()
        };
    }

    double widthRad() {
        return thrustRad.getNorm();
    }

    /** How far past this argument of latitude the pulse next starts. */
    double startAfterRad(double latitudeRad) {
        return MeanOrbit.wrapRad(centreRad - widthRad() / 2 - latitudeRad - Math.PI) + Math.PI;
    }
}
