package kessler.transfers.internal.electric;

import static kessler.motion.MeanOrbit.TURN_RAD;
import static kessler.transfers.internal.electric.NodalOrbit.EFFECTS;
import static kessler.transfers.internal.electric.Revolution.SLOTS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The two pulses that best stand for a revolution's slots.
 *
 * <p>Each pulse takes the place of a run of slots, and slots may be left out. Where the primer turns so much that no two
 * pulses can follow it, the pair that earns most at the plan's prices is worth more than the one that comes nearest to
 * the planned effects. Where many pairs earn alike, the nearest keeps the plan steady. So a pair is judged by both.
 */
final class PulseChoice {
    /** What a pair is charged for the square of its error, as a share of the planned thrust and at its mean price. */
    private static final double ERROR_WEIGHT = 0.5;

    /** About two seconds. A shorter pulse is left for a later train to make up. */
    private static final double SHORTEST_RAD = 2e-3;

    /** A pulse in place of the slots from one up to another. Its effects and profit are as {@link Revolution}'s. */
    @SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
    private record Run(int from, int to, Arc arc, double[] effects, double profit) {}

    private final Revolution revolution;
    private final Vector3D[] thrusts = new Vector3D[SLOTS];
    private final List<Run> runs = new ArrayList<>();

    private PulseChoice(Revolution revolution) {
        this.revolution = revolution;
        for (int slot = 0; slot < SLOTS; slot++) {
            thrusts[slot] = revolution.thrustIn(slot);
        }
    }

    /** Two pulses, or fewer. */
    static List<Arc> of(Revolution revolution) {
        return revolution.thrustShare() > 0 ? new PulseChoice(revolution).best() : List.of();
    }

    private List<Arc> best() {
        for (int from = 0; from < SLOTS; from++) {
            if (thrusts[from].getNorm() > 0) {
                addRuns(from, revolution.daylight().isUnbroken() ? from + SLOTS - 1 : SLOTS);
            }
        }
        double share = revolution.thrustShare();
        double errorPrice = ERROR_WEIGHT * revolution.worth(revolution.effects) / (share * share);
        Run none = new Run(SLOTS, 0, new Arc(0, Vector3D.ZERO), new double[EFFECTS], 0);
        Run[] seconds = Stream.concat(runs.stream(), Stream.of(none)).toArray(Run[]::new);
        List<Arc> best = List.of();
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Run first : runs) {
            for (Run second : seconds) {
                boolean apart = second.to == 0 || (second.from >= first.to && second.to <= first.from + SLOTS);
                if (apart && first.profit + second.profit > bestScore) {
                    double score = first.profit + second.profit - errorPrice * squaredError(first, second);
                    if (score > bestScore) {
                        bestScore = score;
                        best = List.of(first.arc, second.arc);
                    }
                }
            }
        }
        return best.stream().filter(arc -> arc.widthRad() >= SHORTEST_RAD).toList();
    }

    /** Each run gives two pulses: one with the slots' sum of thrust, and a wider one that fires for as long as they do. */
    private void addRuns(int from, int end) {
        Vector3D sum = Vector3D.ZERO;
        double firing = 0;
        double moment = 0;
        for (int slot = from; slot < end; slot++) {
            Vector3D thrust = thrusts[slot % SLOTS];
            sum = sum.add(thrust);
            firing += thrust.getNorm();
            moment += thrust.getNorm() * (slot + 0.5);
            if (thrust.getNorm() > 0 && sum.getNorm() > 0) {
                addRun(from, slot + 1, moment / firing, sum);
                addRun(from, slot + 1, moment / firing, sum.normalize().scalarMultiply(firing));
            }
        }
    }

    /** The pulse lies within its run. Its centre and its width are counted in slots. */
    private void addRun(int from, int to, double centre, Vector3D thrust) {
        double half = thrust.getNorm() / 2;
        double slotRad = revolution.slotRad();
        double shrink = Math.max(0, 1 - 2 * Arc.GAP_RAD / (half * slotRad));
        Arc arc = new Arc(
                revolution.daylight().dawnRad() + Math.max(from + half, Math.min(to - half, centre)) * slotRad,
                thrust.scalarMultiply(shrink * slotRad));
        double[] effects = Arc.effects(List.of(arc), 1);
        runs.add(new Run(from, to, arc, effects, revolution.worth(effects) - arc.widthRad() / TURN_RAD));
    }

    private double squaredError(Run first, Run second) {
        double sum = 0;
        for (int effect = 0; effect < EFFECTS; effect++) {
            double error = first.effects[effect] + second.effects[effect] - revolution.effects[effect];
            sum += error * error;
        }
        return sum;
    }
}
