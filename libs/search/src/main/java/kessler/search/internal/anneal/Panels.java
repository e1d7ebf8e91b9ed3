package kessler.search.internal.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.LegTable;
import kessler.search.internal.timing.LegTables;

/**
 * Which of a large catalogue's targets a move looks at: those in the nearest planes, or a sample in proportion to worth.
 * So targets of little worth hardly slow the search for the others, and all have their turn.
 */
final class Panels {
    static final int SIZE = 400;
    static final int[] NONE = {};

    /** A target of average worth is on about so many. */
    private static final int TURNS = 16;

    private final int[][] panels;
    private final PlaneIndex byPlane;

    /** There are no samples for a few targets, or for targets of one worth. */
    Panels(SearchProblem problem) {
        LegTable table = LegTables.SHARED.of(problem);
        byPlane = new PlaneIndex(table.planes(), table.grid(), problem.targets().size());
        double[] worthsMeur = problem.worthsMeur();
        double topMeur = Arrays.stream(worthsMeur).max().orElse(0);
        boolean even = Arrays.stream(worthsMeur).allMatch(meur -> meur == topMeur);
        problem.requiredIds().stream()
                .filter(problem::isTarget)
                .forEach(id -> worthsMeur[problem.indexOf(id)] = topMeur);
        int count = even || worthsMeur.length <= SIZE ? 0 : TURNS * worthsMeur.length / SIZE;
        double[] chances = chances(worthsMeur);
        panels = IntStream.range(0, count)
                .mapToObj(panel -> sample(chances, (panel + 0.5) / count))
                .toArray(int[][]::new);
    }

    /** {@link #NONE} if there are none, and then nothing is drawn. */
    int[] draw(SplittableRandom random) {
        return panels.length == 0 ? NONE : panels[random.nextInt(panels.length)];
    }

    /** The targets that might join a route beside this object, on this date. */
    int[] round(int object, int epoch, SplittableRandom random) {
        return panels.length > 0 && random.nextBoolean() ? draw(random) : byPlane.near(object, epoch, SIZE, random);
    }

    /** They sum to the size of a panel, and none is above 1. */
    private static double[] chances(double[] worthsMeur) {
        double[] risingMeur = Arrays.stream(worthsMeur).sorted().toArray();
        double restMeur = Arrays.stream(risingMeur).sum();
        int certain = 0;
        while (certain < Math.min(SIZE - 1, risingMeur.length)
                && risingMeur[risingMeur.length - 1 - certain] * (SIZE - certain) > restMeur) {
            restMeur -= risingMeur[risingMeur.length - 1 - certain++];
        }
        double perMeur = (SIZE - certain) / Math.max(restMeur, 1e-9);
        return Arrays.stream(worthsMeur)
                .map(meur -> Math.min(1, perMeur * meur))
                .toArray();
    }

    /** Systematic: a target is taken where the sum of the chances passes a whole number. */
    private static int[] sample(double[] chances, double offset) {
        IntStream.Builder taken = IntStream.builder();
        double sum = offset;
        for (int target = 0; target < chances.length; target++) {
            sum += chances[target];
            if (sum >= 1) {
                taken.add(target);
                sum--;
            }
        }
        return taken.build().toArray();
    }
}
