package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the missions chosen so far leave for the next.
 *
 * @param open the targets that are still there and worth anything, in rising order
 * @param stretches the free time, one for each of the problem's tracks
 */
record Remainder(List<Integer> open, List<Stretch> stretches, int launches, double budgetMeur) {
    static Remainder whole(Setting setting) {
        return new Remainder(
                IntStream.range(0, setting.problem.targets().size())
                        .filter(target -> setting.worthMeur(target) > 0)
                        .boxed()
                        .toList(),
                setting.stretches(),
                setting.problem.mostLaunches(),
                Math.min(Setting.NO_LIMIT_MEUR, setting.problem.budgetMeur()));
    }

    /** The time before this mission in its track is given up. */
    Remainder after(Setting setting, int track, Sortie sortie) {
        List<Stretch> free = new ArrayList<>(stretches);
        free.set(track, free.get(track).within(sortie.last() + setting.grid.gapSteps(), Integer.MAX_VALUE));
        return new Remainder(
                open.stream().filter(target -> !sortie.stops().contains(target)).toList(),
                free,
                launches - 1,
                budgetMeur - setting.outlayMeur(sortie));
    }

    Remainder reopening(List<Integer> targets) {
        return new Remainder(
                Stream.concat(open.stream(), targets.stream()).sorted().toList(), stretches, launches, budgetMeur);
    }

    Remainder refunded(double meur) {
        return new Remainder(open, stretches, launches, budgetMeur + meur);
    }

    /** Whether one more mission could be launched. */
    boolean hasRoom() {
        return launches > 0 && !open.isEmpty() && epochs() > 0;
    }

    int epochs() {
        return stretches.stream().mapToInt(Stretch::epochs).sum();
    }

    /** The track with the most free time. */
    int roomiest() {
        return IntStream.range(0, stretches.size())
                .boxed()
                .max(Comparator.comparingInt(track -> stretches.get(track).epochs()))
                .orElseThrow();
    }

    /** Where a mission may start: while a target that must go is open, only at such a one. */
    List<Integer> starts(Setting setting) {
        List<Integer> musts = open.stream().filter(setting::mustGo).toList();
        return musts.isEmpty() ? open : musts;
    }
}
