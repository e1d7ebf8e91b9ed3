package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.ELEMENTS;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;

/**
 * The prices at which the stages, each thrusting for its own profit, together meet a target for the least Δv.
 *
 * <p>They minimise the dual of the problem made linear, which is convex. Its unknowns are a price for each of the
 * target's conditions and, where the floor binds, the sum of the tolls from each stage on. Newton's method with
 * Levenberg's damping finds them.
 */
final class Costates {
    /** A condition may be missed by this much per unit of its price, so that a target out of reach has an answer too. */
    private static final double GIVE_MPS = 0.01;

    /** The search ends when the conditions are met this well, and the next step promises to save no more than this. */
    private static final double TOLERANCE_MPS = 0.01;

    private static final int MOST_ROUNDS = 80;
    private static final int MOST_BACKTRACKS = 5;
    private static final double BACKTRACK = 0.3;
    private static final double DAMPING_FACTOR = 4;
    private static final double STALLED_DAMPING_FACTOR = 100;
    private static final double LEAST_DAMPING = 1e-3;
    private static final double MOST_DAMPING = 1e4;

    /** A stage's three unknowns are tied to those of the stage before. */
    private static final int BAND = 5;

    private final List<Stage> stages;
    private final double throttleBand;
    private final double[] neededMps;

    /** The height of the path at each stage's end, were there no thrust. Empty if the floor does not bind. */
    private final Vector3D[] idleHeightsMps;

    /** The place among the unknowns of the first condition's price. */
    private final int conditionsAt;

    @SuppressWarnings("ArrayRecordComponent") // Trials are never compared.
    private record Trial(double[] prices, FloorToll[] tolls, double dualMps) {}

    /** @param missMps by how much the stages' present thrust misses each condition */
    Costates(List<Stage> stages, double[] missMps, boolean floorBinds, double throttleBand) {
        this.stages = stages;
        this.throttleBand = throttleBand;
        neededMps = MathArrays.ebeAdd(missMps, progressMps());
        idleHeightsMps = new Vector3D[floorBinds ? stages.size() : 0];
        conditionsAt = 3 * idleHeightsMps.length;
        Vector3D riseMps = Vector3D.ZERO;
        for (int index = 0; index < idleHeightsMps.length; index++) {
            riseMps = riseMps.add(stages.get(index).riseMps());
            idleHeightsMps[index] = stages.get(index).heightMps.subtract(riseMps);
        }
    }

    /** How far the answer with these prices falls short of its target. */
    static double shortfallMps(double[] prices) {
        return GIVE_MPS * MathArrays.safeNorm(prices);
    }

    /** The conditions' prices, sought from a guess and the stages' tolls. Leaves each stage with its thrust and toll. */
    double[] solve(double[] guess) {
        FloorToll[] tolls = new FloorToll[idleHeightsMps.length];
        Arrays.setAll(tolls, index -> stages.get(index).toll);
        Trial best = tried(guess, tolls);
        double damping = 1;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] slope = slope(best);
            double missMps = MathArrays.safeNorm(Arrays.copyOfRange(slope, conditionsAt, slope.length));
            double[] step = curvature(best, damping * missMps).solve(slope);
            if (missMps < TOLERANCE_MPS && MathArrays.linearCombination(slope, step) < TOLERANCE_MPS) {
                break;
            }
            Trial next = stepped(best, step, 1);
            int backtracks = 0;
            while (!(next.dualMps < best.dualMps) && backtracks < MOST_BACKTRACKS) {
                next = stepped(best, step, Math.pow(BACKTRACK, ++backtracks));
            }
            if (!(next.dualMps < best.dualMps)) {
                next = tried(best.prices, best.tolls);
                if (damping > MOST_DAMPING) {
                    break;
                }
                damping *= STALLED_DAMPING_FACTOR;
            }
            best = next;
            damping = Math.max(LEAST_DAMPING, backtracks == 0 ? damping / DAMPING_FACTOR : damping * DAMPING_FACTOR);
        }
        for (int index = 0; index < tolls.length; index++) {
            stages.get(index).toll = best.tolls[index];
        }
        return best.prices;
    }

    private Trial stepped(Trial from, double[] step, double share) {
        double[] prices = new double[ELEMENTS];
        Arrays.setAll(prices, row -> from.prices[row] - share * step[conditionsAt + row]);
        FloorToll[] tolls = new FloorToll[from.tolls.length];
        Arrays.setAll(
                tolls,
                index ->
                        from.tolls[index].moved(new Vector3D(share, part(step, index + 1), -share, part(step, index))));
        return tried(prices, tolls);
    }

    private Vector3D part(double[] unknowns, int index) {
        int at = 3 * index;
        return at < conditionsAt ? new Vector3D(unknowns[at], unknowns[at + 1], unknowns[at + 2]) : Vector3D.ZERO;
    }

    /** Has every stage answer these prices. */
    private Trial tried(double[] prices, FloorToll[] tolls) {
        double[] measurePrices = Arrays.copyOf(prices, Stage.MEASURES);
        double dualMps = 0;
        for (int index = stages.size() - 1; index >= 0; index--) {
            if (index < tolls.length) {
                dualMps += tolls[index].dualMps(idleHeightsMps[index]);
                measurePrices[ELEMENTS] += tolls[index].price().getX();
                measurePrices[ELEMENTS + 1] += tolls[index].price().getY();
                measurePrices[ELEMENTS + 2] += tolls[index].price().getZ();
            }
            dualMps += stages.get(index).answer(measurePrices, throttleBand);
        }
        for (int row = 0; row < ELEMENTS; row++) {
            dualMps += prices[row] * (GIVE_MPS * prices[row] / 2 - neededMps[row]);
        }
        return new Trial(prices, tolls, dualMps);
    }

    /** At the trial that the stages answered last. */
    private double[] slope(Trial trial) {
        double[] slope = new double[conditionsAt + ELEMENTS];
        Vector3D riseMps = Vector3D.ZERO;
        Vector3D earlierMps = Vector3D.ZERO;
        for (int index = 0; index < trial.tolls.length; index++) {
            riseMps = riseMps.add(stages.get(index).riseMps());
            Vector3D byTollMps = trial.tolls[index].slopeMps(idleHeightsMps[index].add(riseMps));
            System.arraycopy(byTollMps.subtract(earlierMps).toArray(), 0, slope, 3 * index, 3);
            earlierMps = byTollMps;
        }
        double[] progressMps = progressMps();
        for (int row = 0; row < ELEMENTS; row++) {
            slope[conditionsAt + row] = progressMps[row] + GIVE_MPS * trial.prices[row] - neededMps[row];
        }
        return slope;
    }

    private double[] progressMps() {
        double[] sumMps = new double[ELEMENTS];
        for (Stage stage : stages) {
            for (int row = 0; stage.dvMps > 0 && row < ELEMENTS; row++) {
                sumMps[row] += stage.progressMps(row);
            }
        }
        return sumMps;
    }

    /** At the trial that the stages answered last. */
    private ArrowMatrix curvature(Trial trial, double dampingMps) {
        ArrowMatrix matrix = new ArrowMatrix(conditionsAt + ELEMENTS, BAND, ELEMENTS);
        int[] places = new int[Stage.MEASURES];
        for (int row = 0; row < ELEMENTS; row++) {
            places[row] = conditionsAt + row;
            matrix.add(places[row], places[row], GIVE_MPS + dampingMps);
        }
        for (int index = 0; index < stages.size(); index++) {
            for (int part = 0; part < 3; part++) {
                places[ELEMENTS + part] = 3 * index + part;
            }
            stages.get(index).addCurvature(matrix, places, conditionsAt > 0 ? Stage.MEASURES : ELEMENTS);
        }
        for (int index = 0; index < trial.tolls.length; index++) {
            addToll(matrix, 3 * index, trial.tolls[index].curvatureMps(), dampingMps / stages.size());
        }
        return matrix;
    }

    /** A toll is the difference between its stage's unknowns and the next one's. */
    private void addToll(ArrowMatrix matrix, int at, double[][] curvatureMps, double dampingMps) {
        boolean last = at + 3 == conditionsAt;
        for (int row = 0; row < 3; row++) {
            matrix.add(at + row, at + row, dampingMps);
            for (int column = 0; column <= row; column++) {
                matrix.add(at + row, at + column, curvatureMps[row][column]);
            }
            for (int column = 0; !last && column < 3; column++) {
                matrix.add(at + 3 + row, at + column, -curvatureMps[row][column]);
                matrix.add(at + 3 + row, at + 3 + column, column <= row ? curvatureMps[row][column] : 0);
            }
        }
    }
}
