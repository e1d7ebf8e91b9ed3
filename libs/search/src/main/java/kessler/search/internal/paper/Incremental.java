package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import kessler.search.SearchResult;
import kessler.search.SearchTask;
import kessler.search.internal.Problem;

/** One mission after another: each is the best from a random target at the earliest free epoch. */
final class Incremental {
    static final String KIND = "incremental";

    private static final String COUNT = "count";

    private Incremental() {}

    /** So many restarts, with seeds that count up from this one. The result is the first of the best campaigns. */
    static SearchTask task(Tuning tuning, long seed, int count) {
        return tuning.task(KIND, seed, Map.of(COUNT, count), List.of());
    }

    static SearchResult run(Problem problem, SearchTask task) {
        Tuning tuning = Tuning.of(task);
        Setting setting = new Setting(problem, tuning.reserve());
        List<Sortie> best = List.of();
        for (int restart = 0; restart < Tuning.number(task, COUNT); restart++) {
            List<Sortie> campaign = fill(setting, tuning, Remainder.whole(setting), task.seed() + restart);
            if (Merit.of(setting, campaign).beats(Merit.of(setting, best))) {
                best = campaign;
            }
        }
        return new SearchResult(List.of(setting.candidates(best)), Map.of());
    }

    /** Missions for what is left, until the targets, the time, the launches or the budget run out. */
    static List<Sortie> fill(Setting setting, Tuning tuning, Remainder start, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Sortie> campaign = new ArrayList<>();
        Remainder left = start;
        while (left.hasRoom()) {
            int track = left.roomiest();
            Optional<Sortie> next = next(setting, tuning, left, left.stretches().get(track), random);
            if (next.isEmpty()) {
                break;
            }
            campaign.add(next.get());
            left = left.after(setting, track, next.get());
        }
        return campaign;
    }

    /** A start from which no mission is worth its launch is passed over. */
    private static Optional<Sortie> next(Setting setting, Tuning tuning, Remainder left, Stretch free, Random random) {
        Beam beam = new Beam(
                setting, new Hops(setting, tuning, left.open(), free.last()), tuning.width(), left.budgetMeur());
        List<Integer> starts = new ArrayList<>(left.starts(setting));
        Collections.shuffle(starts, random);
        for (int index = 0; index < starts.size() && beam.expanded() < Beams.MOST_EXPANDED; index++) {
            List<Sortie> found = beam.best(starts.get(index), free.first(), 1);
            if (!found.isEmpty()) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }
}
