package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.search.internal.cover.Cover;
import kessler.search.internal.timing.EpochRange;

/**
 * What the missions chosen so far leave for the next.
 *
 * @param open the targets that are still there and worth anything, in rising order
 * @param ranges the free time, one for each of the problem's free windows
 */
record Remainder(List<Integer> open, List<EpochRange> ranges, int launches, double budgetMeur) {
    static Remainder whole(GridProblem onGrid) {
        return new Remainder(
                IntStream.range(0, onGrid.problem.targets().size())
                        .filter(target -> onGrid.worthMeur(target) > 0)
                        .boxed()
                        .toList(),
                onGrid.ranges(),
                onGrid.problem.mostLaunches(),
                Math.min(Cover.NO_LIMIT_MEUR, onGrid.problem.budgetMeur()));
    }

    /** The time before this mission in its free window is given up. */
    Remainder after(GridProblem onGrid, int window, GridMission mission) {
        List<EpochRange> free = new ArrayList<>(ranges);
        free.set(window, free.get(window).within(mission.last() + onGrid.grid.gapSteps(), Integer.MAX_VALUE));
        return new Remainder(
                open.stream()
                        .filter(target -> !mission.stops().contains(target))
                        .toList(),
                free,
                launches - 1,
                budgetMeur - onGrid.outlayMeur(mission));
    }

    Remainder reopening(List<Integer> targets) {
        return new Remainder(
                Stream.concat(open.stream(), targets.stream()).sorted().toList(), ranges, launches, budgetMeur);
    }

    Remainder refunded(double meur) {
        return new Remainder(open, ranges, launches, budgetMeur + meur);
    }

    List<Integer> openIds(GridProblem onGrid) {
        return open.stream().map(onGrid::id).toList();
    }

    /** Whether one more mission could be launched. */
    boolean hasRoom() {
        return launches > 0 && !open.isEmpty() && epochs() > 0;
    }

    int epochs() {
        return ranges.stream().mapToInt(EpochRange::epochs).sum();
    }

    /** The free window with the most free time. */
    int roomiest() {
        return IntStream.range(0, ranges.size())
                .boxed()
                .max(Comparator.comparingInt(window -> ranges.get(window).epochs()))
                .orElseThrow();
    }

    /** Where a mission may start: while a target that must go is open, only at such a one. */
    List<Integer> starts(GridProblem onGrid) {
        List<Integer> musts = open.stream().filter(onGrid::mustGo).toList();
        return musts.isEmpty() ? open : musts;
    }
}
