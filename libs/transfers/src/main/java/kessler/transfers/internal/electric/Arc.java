package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.AXIS;
import static kessler.transfers.internal.electric.NodalOrbit.EFFECTS;
import static kessler.transfers.internal.electric.Revolution.SLOTS;

import java.util.List;
import kessler.orbits.spi.MeanOrbit;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.SinCos;

/**
 * A pulse, placed by the mean argument of latitude, not by the clock.
 *
 * @param thrustRad the direction of the thrust, as long as the arc
 */
record Arc(double centreRad, Vector3D thrustRad) {
    /** About two seconds. A shorter pulse is left for a later train to make up. */
    private static final double SHORTEST_RAD = 2e-3;

    /** Pulses keep at least this apart, and from the ends of their period, so that rounding makes no overlap. */
    static final double GAP_RAD = 1e-6;

    /** The two pulses, or fewer, whose effects come closest to those of the revolution's slots. */
    static List<Arc> fitted(Revolution revolution) {
        List<Arc> best = List.of();
        double leastError = Double.POSITIVE_INFINITY;
        int firstCuts = revolution.daylight().isUnbroken() ? SLOTS : 1;
        for (int first = 0; first < firstCuts; first++) {
            for (int second = first + 1; second < SLOTS; second++) {
                List<Arc> pair = List.of(merged(revolution, first, second), merged(revolution, second, first + SLOTS));
                double error = MathArrays.distance(effects(pair, 1), revolution.effects);
                if (error < leastError) {
                    leastError = error;
                    best = pair;
                }
            }
        }
        return best.stream().filter(arc -> arc.widthRad() >= SHORTEST_RAD).toList();
    }

    /** One pulse in place of a run of slots, and within them. */
    private static Arc merged(Revolution revolution, int from, int to) {
        Vector3D sum = Vector3D.ZERO;
        double weight = Double.MIN_NORMAL;
        double moment = 0;
        for (int slot = from; slot < to; slot++) {
            Vector3D thrust = revolution.thrustIn(slot % SLOTS);
            sum = sum.add(thrust);
            weight += thrust.getNorm();
            moment += thrust.getNorm() * (slot + 0.5);
        }
        double half = sum.getNorm() / 2;
        double shrink = Math.max(0, 1 - 2 * GAP_RAD / (half * revolution.slotRad()));
        double centre = Math.max(from + half, Math.min(to - half, moment / weight));
        return new Arc(
                revolution.daylight().dawnRad() + centre * revolution.slotRad(),
                sum.scalarMultiply(shrink * revolution.slotRad()));
    }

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
