package kessler.benchmarks.kernels;

import static kessler.benchmarks.Rows.fixed;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import kessler.benchmarks.Rows;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.internal.anneal.AnnealTask;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.LegTables;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.TransferModel;

/** How the time and the table of one anneal, with the same moves for each object, grow with the catalogue. */
public final class SearchGrowth {
    private static final int MOVES_PER_OBJECT = 40;
    private static final int LAUNCHES = 9;
    private static final int SAMPLED_PAIRS = 5000;
    private static final double USABLE_MPS = 1000;

    private SearchGrowth() {}

    public static void measure() {
        // To have the code compiled.
        searchS(problem(123));
        for (int size : new int[] {123, 308, 615, 1230}) {
            SearchProblem problem = problem(size);
            double seconds = searchS(problem);
            double bytes = (double) LegTables.SHARED.of(problem).heldBytes();
            double pairs = usablePairs(problem);
            Rows.print(
                    "One anneal of " + size + " generated debris",
                    fixed(seconds, 1) + " s, " + fixed(bytes / (1 << 20), 0) + " MB of table; "
                            + fixed(1e6 * seconds / pairs, 0) + " µs and " + fixed(bytes / pairs, 0) + " bytes a pair",
                    fixed(pairs, 0) + " usable pairs");
        }
    }

    private static SearchProblem problem(int size) {
        return new SearchProblem(CatalogueGenerator.generate(size, 1), Rules.KESSLER);
    }

    private static double searchS(SearchProblem problem) {
        AnnealTask task = AnnealTask.whole(
                LAUNCHES, (long) MOVES_PER_OBJECT * problem.targets().size(), 1);
        long startNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        task.run(problem);
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNs) / 1e9;
    }

    /** The ordered pairs that the longest leg joins cheaply at some date, counted on a sample. */
    private static double usablePairs(SearchProblem problem) {
        List<Debris> targets = problem.targets();
        TransferModel estimator = problem.transfers();
        SplittableRandom random = new SplittableRandom(1);
        int usable = 0;
        for (int sample = 0; sample < SAMPLED_PAIRS; sample++) {
            int from = random.nextInt(targets.size());
            int to = (from + 1 + random.nextInt(targets.size() - 1)) % targets.size();
            usable += isUsable(estimator.between(targets.get(from), targets.get(to)), problem.rules()) ? 1 : 0;
        }
        return (double) usable / SAMPLED_PAIRS * targets.size() * (targets.size() - 1);
    }

    private static boolean isUsable(LegEstimate pair, Rules rules) {
        double days = rules.maxLegDays() - rules.minStayDays();
        for (double mjd2000 = rules.windowStartMjd2000(); mjd2000 + days < rules.windowEndMjd2000(); mjd2000 += days) {
            if (pair.estimateMps(mjd2000, mjd2000 + days) < USABLE_MPS) {
                return true;
            }
        }
        return false;
    }
}
