package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import kessler.search.internal.timing.EpochRange;

/** One mission after another: each is the best from a random target at the earliest free epoch. */
final class Incremental {
    private Incremental() {}

    /** Missions for what is left, until the targets, the time, the launches or the budget run out. In a hurry, one. */
    static List<GridMission> fill(
            GridProblem onGrid, Tuning tuning, Remainder start, long seed, BooleanSupplier hurry) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<GridMission> campaign = new ArrayList<>();
        Remainder left = start;
        while (left.hasRoom() && (campaign.isEmpty() || !hurry.getAsBoolean())) {
            int window = left.roomiest();
            Optional<GridMission> next =
                    next(onGrid, tuning, left, left.ranges().get(window), random);
            if (next.isEmpty()) {
                break;
            }
            campaign.add(next.get());
            left = left.after(onGrid, window, next.get());
        }
        return campaign;
    }

    /** A start from which no mission is worth its launch is passed over. */
    private static Optional<GridMission> next(
            GridProblem onGrid, Tuning tuning, Remainder left, EpochRange free, Random random) {
        Beam beam = new Beam(
                onGrid, new SuccessorLegs(onGrid, tuning, left.open(), free.last()), tuning.width(), left.budgetMeur());
        List<Integer> starts = new ArrayList<>(left.starts(onGrid));
        Collections.shuffle(starts, random);
        for (int index = 0; index < starts.size() && beam.expanded() < BeamTask.MOST_EXPANDED; index++) {
            List<GridMission> found = beam.best(starts.get(index), free.first(), 1);
            if (!found.isEmpty()) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }
}
