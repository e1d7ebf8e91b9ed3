package kessler.transfers.internal.impulsive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BurnProgrammeTest {
    private static final int SITES = 20;
    private static final int[] ALL = IntStream.range(0, SITES).toArray();

    /** With one axis a site, the problem is a plain linear programme, which the library can solve too. */
    @ParameterizedTest
    @ValueSource(ints = {6, 7, 9, 12})
    void agreesWithHipparchusSimplex(int rows) {
        SplittableRandom random = new SplittableRandom(rows);
        BurnProgramme programme = new BurnProgramme(SITES);
        for (int trial = 0; trial < 20; trial++) {
            List<LinearConstraint> constraints = new ArrayList<>();
            for (int row = 0; row < rows; row++) {
                double[] bothWays = new double[2 * SITES];
                for (int site = 0; site < SITES; site++) {
                    bothWays[site] = random.nextDouble(-1, 1);
                    bothWays[SITES + site] = -bothWays[site];
                    programme.effects[row][3 * site + site % 3] = bothWays[site];
                }
                programme.demands[row] = random.nextDouble(-100, 100);
                programme.shortfallPrices[row] = BurnProgramme.FIRM;
                programme.excessPrices[row] = row < 6 ? BurnProgramme.FIRM : 0;
                constraints.add(new LinearConstraint(
                        bothWays, row < 6 ? Relationship.EQ : Relationship.GEQ, programme.demands[row]));
            }
            double[] ones = new double[2 * SITES];
            Arrays.fill(ones, 1);
            double expected = new SimplexSolver()
                    .optimize(
                            new LinearObjectiveFunction(ones, 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true))
                    .getValue();
            assertThat(programme.solve(rows, ALL, 1e-9, 500)).isCloseTo(expected, withinPercentage(1e-4));
        }
    }

    /** The closed form and the programme are two independent answers to the same question. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void agreesWithTheClosedFormForOneRevolution(int seed) {
        int sites = 360;
        BurnProgramme programme = new BurnProgramme(sites);
        for (int site = 0; site < sites; site++) {
            double cos = Math.cos(Math.toRadians(site));
            double sin = Math.sin(Math.toRadians(site));
            programme.effects[0][3 * site + 1] = 1;
            programme.effects[1][3 * site] = sin / 2;
            programme.effects[1][3 * site + 1] = cos;
            programme.effects[2][3 * site] = -cos / 2;
            programme.effects[2][3 * site + 1] = sin;
            programme.effects[3][3 * site + 2] = cos;
            programme.effects[4][3 * site + 2] = sin;
        }
        Arrays.fill(programme.shortfallPrices, BurnProgramme.FIRM);
        Arrays.fill(programme.excessPrices, BurnProgramme.FIRM);
        SplittableRandom random = new SplittableRandom(seed);
        for (int trial = 0; trial < 40; trial++) {
            double[] mps = random.doubles(4, -100, 100).toArray();
            System.arraycopy(mps, 0, programme.demands, 0, 4);
            programme.forget();
            assertThat(programme.solve(6, IntStream.range(0, sites).toArray(), 1e-5, 1000))
                    .isCloseTo(RevolutionCost.mps(mps[0], mps[3], mps[1], mps[2]), withinPercentage(0.05));
        }
    }
}
