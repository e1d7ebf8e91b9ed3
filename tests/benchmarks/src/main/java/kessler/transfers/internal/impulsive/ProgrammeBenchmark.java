package kessler.transfers.internal.impulsive;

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
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The burn programme, which may burn in any direction, against a library simplex that has only 26 a site. */
@State(Scope.Thread)
public class ProgrammeBenchmark {
    private static final int SITES = 72;
    private static final int DIRECTIONS = 26;

    private final int[] all = IntStream.range(0, SITES).toArray();
    private final BurnProgramme burns = new BurnProgramme(SITES);
    private final List<LinearConstraint> constraints = new ArrayList<>();
    private final double[] ones = new double[SITES * DIRECTIONS];

    public ProgrammeBenchmark() {
        SplittableRandom random = new SplittableRandom(1);
        Arrays.fill(ones, 1);
        Arrays.fill(burns.shortfallPrices, BurnProgramme.FIRM);
        Arrays.fill(burns.excessPrices, BurnProgramme.FIRM);
        for (int row = 0; row < Rendezvous.GAPS; row++) {
            double[] effects = burns.effects[row];
            Arrays.setAll(effects, at -> random.nextDouble(-1, 1));
            burns.demands[row] = random.nextDouble(-100, 100);
            double[] columns = new double[ones.length];
            Arrays.setAll(columns, column -> along(effects, 3 * (column / DIRECTIONS), column % DIRECTIONS));
            constraints.add(new LinearConstraint(columns, Relationship.EQ, burns.demands[row]));
        }
    }

    /** The directions point from the centre of a cube to its corners, edges and faces. */
    private static double along(double[] effects, int at, int direction) {
        int cell = direction < 13 ? direction : direction + 1;
        int x = cell % 3 - 1;
        int y = cell / 3 % 3 - 1;
        int z = cell / 9 - 1;
        return (x * effects[at] + y * effects[at + 1] + z * effects[at + 2]) / Math.sqrt(x * x + y * y + z * z);
    }

    @Benchmark
    public double programme() {
        burns.forget();
        return burns.solve(Rendezvous.GAPS, all, 0.006, 80);
    }

    @Benchmark
    public double librarySimplex() {
        return new SimplexSolver()
                .optimize(
                        new LinearObjectiveFunction(ones, 0),
                        new LinearConstraintSet(constraints),
                        new NonNegativeConstraint(true))
                .getValue();
    }
}
