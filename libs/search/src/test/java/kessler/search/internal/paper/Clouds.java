package kessler.search.internal.paper;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Rules;
import kessler.search.internal.model.SearchProblem;

/** Small problems in which missions of several stops pay. */
final class Clouds {
    static final double START_MJD2000 = Rules.KESSLER.windowStartMjd2000();
    static final Tuning TUNING = new Tuning(10, 4, 2000, 0.03);

    private Clouds() {}

    /** Sun-synchronous objects with ids from 100, in so many clusters whose planes are far apart. */
    static Catalogue of(int size, int clusters, long seed) {
        Random random = new Random(seed);
        return Catalogue.of(IntStream.range(0, size)
                .mapToObj(index -> new Debris(
                        100 + index,
                        "",
                        new Elements(
                                START_MJD2000,
                                7.1e6 + 2e4 * random.nextDouble(),
                                0.004 * random.nextDouble(),
                                1.715 + 0.002 * random.nextDouble(),
                                2.0 * (index % clusters) + 0.04 * random.nextDouble(),
                                6 * random.nextDouble(),
                                6 * random.nextDouble())))
                .toList());
    }

    static Rules.Builder lasting(Rules rules, double days) {
        return rules.toBuilder().windowEndMjd2000(START_MJD2000 + days);
    }

    static GridProblem onGrid(Catalogue catalogue, Rules rules) {
        return new GridProblem(new SearchProblem(catalogue, rules), TUNING.reserve());
    }

    /** These targets, with the longest legs. */
    static GridMission mission(GridProblem onGrid, int firstEpoch, Integer... stops) {
        List<Integer> epochs = IntStream.range(0, stops.length)
                .mapToObj(stop -> firstEpoch + stop * onGrid.grid.mostSteps())
                .toList();
        return onGrid.estimated(onGrid.mission(List.of(stops), epochs, 0));
    }
}
