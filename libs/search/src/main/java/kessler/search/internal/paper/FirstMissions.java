package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kessler.search.internal.SearchRun;
import kessler.search.internal.cover.Cover;

/** The first missions of the hybrid strategy: each is the longest of many beam searches, and is then kept. */
final class FirstMissions {
    private final GridProblem onGrid;
    private final List<GridMission> missions = new ArrayList<>();
    private final List<Pool.Ending> endings = new ArrayList<>();
    private Remainder left;

    FirstMissions(GridProblem onGrid) {
        this.onGrid = onGrid;
        left = Remainder.whole(onGrid);
    }

    List<GridMission> missions() {
        return missions;
    }

    List<Pool.Ending> endings() {
        return endings;
    }

    Remainder left() {
        return left;
    }

    /** Adds up to so many missions, each the best from so many random starts. */
    void grow(SearchRun run, Tuning tuning, int count, int starts, long seed, BooleanSupplier abandon) {
        while (missions.size() < count && left.hasRoom()) {
            int window = left.roomiest();
            Optional<GridMission> best = Beams.best(
                    run, onGrid, tuning, left, left.ranges().get(window), seed + missions.size(), starts, abandon);
            if (best.isEmpty()) {
                return;
            }
            missions.add(best.get());
            left = left.after(onGrid, window, best.get());
        }
    }

    /**
     * The last-debris option: cuts the last leg off each mission, and opens its target again. That leg, and each other
     * that fits the tank and ends no later, becomes an ending for the set cover to choose from.
     */
    void loosenEnds(Tuning tuning) {
        left = left.reopening(missions.stream()
                .filter(mission -> mission.size() > 1)
                .map(GridMission::lastStop)
                .toList());
        double[] limitsMps = onGrid.limitsMps(Cover.NO_LIMIT_MEUR);
        for (int number = 0; number < missions.size(); number++) {
            GridMission whole = missions.get(number);
            if (whole.size() == 1) {
                continue;
            }
            GridMission stem = onGrid.estimated(onGrid.without(whole, whole.size() - 1));
            missions.set(number, stem);
            left = left.refunded(onGrid.outlayMeur(whole) - onGrid.outlayMeur(stem));
            endings.add(new Pool.Ending(number, stem, whole));
            for (SuccessorLegs.Successor successor : new SuccessorLegs(onGrid, tuning, left.open(), whole.last())
                    .from(stem.lastStop(), stem.lastArrival())) {
                GridMission other = onGrid.then(stem, successor.target(), successor.epoch(), successor.mps());
                if (successor.target() != whole.lastStop()
                        && other.last() <= whole.last()
                        && other.mps() <= limitsMps[other.size()]) {
                    endings.add(new Pool.Ending(number, stem, other));
                }
            }
        }
    }
}
