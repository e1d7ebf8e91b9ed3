package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.ELEMENTS;
import static kessler.transfers.internal.electric.Stage.COSTATES;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.util.MathArrays;

/**
 * Finds the prices at which the stages, each thrusting for its own profit, together meet a target for the least Δv.
 *
 * <p>This is the dual of the problem made linear: a convex function of seven numbers, however many the stages. It is
 * minimised by Newton's method with Levenberg's damping, from the last answer.
 */
final class Costates {
    /** A condition may be missed by this much per unit of its costate, so that a target out of reach has an answer too. */
    private static final double GIVE_MPS = 0.01;

    private static final double TOLERANCE_MPS = 1e-3;
    private static final int MOST_ROUNDS = 80;
    private static final double DAMPING_FACTOR = 4;
    private static final double LEAST_DAMPING = 1e-3;

    private double[] values = new double[COSTATES];

    private record Trial(double[] values, double dualMps, double[] gradient, double[][] curvature) {}

    /** How far the last answer falls short of its target. */
    double shortfallMps() {
        return GIVE_MPS * MathArrays.safeNorm(Arrays.copyOf(values, ELEMENTS));
    }

    /**
     * Leaves in each stage the thrust that it should give.
     *
     * @param neededMps the progress needed on each condition; last, and negative, the most thrust against the motion
     */
    void solve(List<Stage> stages, double[] neededMps, double band) {
        Trial best = tried(values, stages, neededMps, band);
        Trial last = best;
        double damping = 1;
        for (int round = 0; round < MOST_ROUNDS && residualMps(best) > TOLERANCE_MPS; round++) {
            last = tried(stepped(best, damping * residualMps(best)), stages, neededMps, band);
            if (last.dualMps < best.dualMps) {
                best = last;
                damping = Math.max(LEAST_DAMPING, damping / DAMPING_FACTOR);
            } else {
                damping *= DAMPING_FACTOR * DAMPING_FACTOR;
            }
        }
        values = best.values;
        if (last.dualMps != best.dualMps) {
            tried(values, stages, neededMps, band);
        }
    }

    private static double residualMps(Trial trial) {
        return MathArrays.safeNorm(trial.gradient);
    }

    private static double[] stepped(Trial from, double dampingMps) {
        double[][] matrix = new double[COSTATES][COSTATES];
        for (int row = 0; row < COSTATES; row++) {
            for (int column = 0; column <= row; column++) {
                matrix[row][column] = from.curvature[row][column];
                matrix[column][row] = from.curvature[row][column];
            }
            matrix[row][row] += dampingMps;
        }
        double[] step = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false))
                .getSolver()
                .solve(new ArrayRealVector(from.gradient, false))
                .toArray();
        double[] next = MathArrays.ebeSubtract(from.values, step);
        next[ELEMENTS] = Math.max(next[ELEMENTS], 0);
        return next;
    }

    private static Trial tried(double[] values, List<Stage> stages, double[] neededMps, double band) {
        double[] gradient = new double[COSTATES];
        double[][] curvature = new double[COSTATES][COSTATES];
        double dualMps = 0;
        for (Stage stage : stages) {
            dualMps += stage.answer(values, band, gradient, curvature);
        }
        for (int row = 0; row < COSTATES; row++) {
            dualMps += values[row] * (GIVE_MPS * values[row] / 2 - neededMps[row]);
            gradient[row] += GIVE_MPS * values[row] - neededMps[row];
            curvature[row][row] += GIVE_MPS;
        }
        if (values[ELEMENTS] == 0 && gradient[ELEMENTS] > 0) {
            // There is descent to spare, and a toll cannot be negative.
            gradient[ELEMENTS] = 0;
            Arrays.fill(curvature[ELEMENTS], 0, ELEMENTS, 0);
        }
        return new Trial(values, dualMps, gradient, curvature);
    }
}
