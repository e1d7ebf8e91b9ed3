package kessler.search;

import java.util.Arrays;
import java.util.List;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.EpochRange;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Legs;

/** The least estimated cost on the grid, by dynamic programming over subsets. For a few objects under the game's rules. */
final class ExactOptimum {
    private static final int NEVER = 1 << 29;

    private final SearchProblem problem;
    private final Legs legs;
    private final Grid grid;
    private final int count;
    private final int epochs;

    /** By the objects left and reached, the epoch of arrival and the steps since the last. */
    private final int[][][][] units;

    ExactOptimum(SearchProblem problem) {
        this.problem = problem;
        legs = Legs.of(problem, List.of());
        grid = legs.grid();
        count = problem.targets().size();
        epochs = EpochRange.of(problem.windows().get(0), grid).last() + 1;
        units = new int[count][count][epochs][grid.mostSteps() + 1];
        for (int pair = 0; pair < count * count; pair++) {
            for (int epoch = 0; epoch < epochs && pair / count != pair % count; epoch++) {
                for (int steps = grid.leastSteps(); steps <= grid.mostSteps(); steps++) {
                    units[pair / count][pair % count][epoch][steps] =
                            legs.units(pair / count, pair % count, epoch, steps);
                }
            }
        }
    }

    double costMeur() {
        // By the first epoch that is free for another mission, and the objects removed.
        double[][] spent = new double[epochs + grid.gapSteps()][1 << count];
        for (double[] row : spent) {
            Arrays.fill(row, 1, row.length, Double.POSITIVE_INFINITY);
        }
        for (int start = 0; start < epochs; start++) {
            double[][] missions = missionsFrom(start);
            for (int before = 0; before < 1 << count; before++) {
                int free = (1 << count) - 1 & ~before;
                for (int set = free; set > 0 && Double.isFinite(spent[start][before]); set = set - 1 & free) {
                    for (int end = start; end < epochs; end++) {
                        double[] after = spent[end + grid.gapSteps()];
                        after[before | set] = Math.min(after[before | set], spent[start][before] + missions[set][end]);
                    }
                }
            }
        }
        double[] last = spent[spent.length - 1];
        double least = Double.POSITIVE_INFINITY;
        for (int set = 0; set < last.length; set++) {
            least = Math.min(
                    least,
                    last[set]
                            + (count - Integer.bitCount(set)) * problem.rules().unremovedCostMeur());
        }
        return least;
    }

    /** By its objects and its latest arrival, the cheapest mission that starts no sooner than this. */
    private double[][] missionsFrom(int start) {
        int[][][] least = new int[1 << count][count][epochs];
        double[][] costsMeur = new double[1 << count][epochs];
        for (int set = 1; set < least.length; set++) {
            int best = NEVER;
            for (int epoch = start; epoch < epochs; epoch++) {
                for (int last = 0; last < count; last++) {
                    if ((set >> last & 1) == 1) {
                        least[set][last][epoch] = set == 1 << last ? 0 : arrive(least, set, last, start, epoch);
                        best = Math.min(best, least[set][last][epoch]);
                    }
                }
                int stops = Integer.bitCount(set);
                costsMeur[set][epoch] = best < NEVER && problem.launcher().canFly(stops, best * legs.unitMps())
                        ? problem.launcher().costMeur(stops, best * legs.unitMps())
                        : Double.POSITIVE_INFINITY;
            }
        }
        return costsMeur;
    }

    private int arrive(int[][][] least, int set, int last, int start, int epoch) {
        int before = set ^ 1 << last;
        int best = NEVER;
        for (int from = 0; from < count; from++) {
            int most = (before >> from & 1) == 0 ? 0 : Math.min(grid.mostSteps(), epoch - start);
            for (int steps = grid.leastSteps(); steps <= most; steps++) {
                best = Math.min(best, least[before][from][epoch - steps] + units[from][last][epoch][steps]);
            }
        }
        return best;
    }
}
