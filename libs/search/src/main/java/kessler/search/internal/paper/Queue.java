package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import kessler.search.internal.timing.EpochRange;
import kessler.search.internal.timing.Grid;

/** The missions of one free window in order of launch, as a repair changes them. They may overlap until it shifts them. */
final class Queue {
    /** How far a shift may move a mission's free end, in the longest legs. */
    private static final int REACH_IN_LEGS = 2;

    private static final double EXCESS_WEIGHT = 100;

    private final Timing timing;
    private final EpochRange range;
    private final int gapSteps;
    private final int reachSteps;

    final List<GridMission> missions = new ArrayList<>();

    Queue(Timing timing, Grid grid, EpochRange range) {
        this.timing = timing;
        this.range = range;
        gapSteps = grid.gapSteps();
        reachSteps = REACH_IN_LEGS * grid.mostSteps();
    }

    /** All the time that this mission's neighbours leave it. */
    EpochRange room(int index) {
        return range.within(after(index - 1), before(index + 1));
    }

    private int after(int index) {
        return index < 0 ? range.first() : missions.get(index).last() + gapSteps;
    }

    private int before(int index) {
        return index >= missions.size() ? range.last() : missions.get(index).first() - gapSteps;
    }

    /** The idle epochs before this position; negative where a mission there would have to push the others aside. */
    int spareEpochs(int position) {
        return before(position) - after(position - 1);
    }

    /** Gives each mission its best epochs near those that it has. */
    void retime() {
        for (int index = 0; index < missions.size(); index++) {
            GridMission old = missions.get(index);
            GridMission timed =
                    timing.within(old, room(index).within(old.first() - reachSteps, old.last() + reachSteps));
            missions.set(index, timed.mps() < Timing.HOPELESS_MPS ? timed : old);
        }
    }

    /**
     * Shifts missions apart until each keeps its gap.
     *
     * @return the targets of those for which there was no room at all
     */
    List<Integer> separate() {
        List<Integer> loose = new ArrayList<>();
        int index = 0;
        while (index + 1 < missions.size()) {
            if (spareBetween(index) >= 0 || shiftApart(index)) {
                index++;
            } else {
                boolean first =
                        missions.get(index).size() < missions.get(index + 1).size();
                loose.addAll(missions.remove(first ? index : index + 1).stops());
                index = Math.max(0, index - 1);
            }
        }
        return loose;
    }

    private int spareBetween(int index) {
        return missions.get(index + 1).first() - after(index);
    }

    /** Puts the boundary between this mission and the next where it strains the two least. */
    private boolean shiftApart(int index) {
        GridMission early = missions.get(index);
        GridMission late = missions.get(index + 1);
        int first = Math.max(after(index - 1), early.first() - reachSteps);
        int last = Math.max(late.last(), Math.min(before(index + 2), late.last() + reachSteps));
        double leastStrain = Timing.HOPELESS_MPS;
        for (int boundary = late.first() - gapSteps; boundary <= early.last(); boundary++) {
            GridMission one = timing.within(early, range.within(first, boundary));
            GridMission other = timing.within(late, range.within(boundary + gapSteps, last));
            double strain = strain(one) + strain(other);
            if (strain < leastStrain) {
                leastStrain = strain;
                missions.set(index, one);
                missions.set(index + 1, other);
            }
        }
        return leastStrain < Timing.HOPELESS_MPS;
    }

    private double strain(GridMission mission) {
        return mission.mps() + EXCESS_WEIGHT * timing.excessMps(mission);
    }

    /** Adds a launch for one target at this position, if its neighbours can make room and still fly. */
    boolean launch(int target, int position) {
        List<GridMission> old = List.copyOf(missions);
        double excessMps = excessMps();
        int epoch = after(position - 1) + Math.min(0, spareEpochs(position)) / 2;
        int first = Math.max(range.first(), Math.min(range.last(), epoch));
        missions.add(
                position, timing.alone(target, range.within(first, Math.max(first + reachSteps, before(position)))));
        if (range.epochs() > 0 && separate().isEmpty() && excessMps() <= excessMps) {
            return true;
        }
        missions.clear();
        missions.addAll(old);
        return false;
    }

    private double excessMps() {
        return missions.stream().mapToDouble(timing::excessMps).sum();
    }
}
