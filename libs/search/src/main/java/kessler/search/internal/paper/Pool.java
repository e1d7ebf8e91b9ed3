package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import kessler.search.internal.SearchRun;
import kessler.search.internal.cover.Cover;
import kessler.search.internal.cover.Cover.Column;
import kessler.search.internal.timing.EpochRange;
import kessler.search.job.Parameter;

/**
 * The missions of the set-cover beam search: the k best from each open target at each of b epochs. It states their
 * set cover problem, in which c epochs stand for the calendar and no two missions may be under way at one of them.
 */
final class Pool {
    /** Beyond this the pool and its programme crowd a planner's memory. */
    static final long MOST_MISSIONS = 100_000;

    /** About what a pooled mission takes, with its column and its share of the successors. */
    static final int MISSION_BYTES = 3000;

    static final Parameter EPOCHS = new Parameter("epochs", "Start epochs of the pool (b)", 300, 1, 5000, true);
    static final Parameter KEEP = new Parameter("keep", "Missions kept from each beam search (k)", 2, 1, 10, true);
    static final Parameter SLOTS =
            new Parameter("slots", "Epochs at which missions may not overlap (c)", 200, 1, 2000, true);

    /** Two missions with the same targets and slots are the same to the programme. */
    private record Key(List<Integer> elements, int firstSlot, int endSlot) {}

    /**
     * One way to end an earlier mission, which takes no launch.
     *
     * @param mission the number of that mission
     * @param stem the mission without a last leg
     */
    record Ending(int mission, GridMission stem, GridMission whole) {}

    private final GridProblem onGrid;
    private final Remainder left;
    private final double slotSteps;

    /** For each free window, the number of its first slot; and then the number of slots. */
    private final int[] firstSlots;

    private final Map<Key, GridMission> missions = new LinkedHashMap<>();
    private int found;

    Pool(GridProblem onGrid, Remainder left, int slots) {
        this.onGrid = onGrid;
        this.left = left;
        slotSteps = Math.max(1, (double) left.epochs() / slots);
        firstSlots = new int[left.ranges().size() + 1];
        for (int window = 0; window + 1 < firstSlots.length; window++) {
            firstSlots[window + 1] =
                    firstSlots[window] + points(left.ranges().get(window).epochs(), slotSteps);
        }
    }

    /** How many points so far apart fall in so many epochs, with the first point on the first epoch. */
    private static int points(int epochs, double spacing) {
        return (int) Math.ceil(epochs / spacing - 1e-9);
    }

    /** The searches run in random order, so that a pool which is cut short is thinner, but spans the calendar. */
    void gather(SearchRun run, Tuning tuning, long seed, BooleanSupplier abandon) {
        double spacing = Math.max(1, left.epochs() / run.parameter(EPOCHS));
        IdentityHashMap<Beams, Integer> windows = new IdentityHashMap<>();
        List<BeamTask> parts = new ArrayList<>();
        for (int window = 0; window < left.ranges().size() && left.hasRoom(); window++) {
            EpochRange free = left.ranges().get(window);
            Beams beams = new Beams(
                    tuning,
                    left.openIds(onGrid),
                    left.budgetMeur(),
                    free,
                    spacing,
                    (int) run.parameter(KEEP),
                    false,
                    seed);
            windows.put(beams, window);
            parts.addAll(
                    beams.parts(points(free.epochs(), spacing) * left.open().size()));
        }
        Collections.shuffle(parts, new Random(seed));
        Beams.search(
                run, onGrid, parts, abandon, (part, mission) -> add(windows.getOrDefault(part.beams(), 0), mission));
    }

    void add(int window, GridMission mission) {
        found++;
        int origin = left.ranges().get(window).first();
        int end = firstSlots[window] + points(mission.last() + onGrid.grid.gapSteps() - origin, slotSteps);
        int endSlot = Math.min(end, firstSlots[window + 1]);
        int firstSlot = Math.min(firstSlots[window] + points(mission.first() - origin, slotSteps), endSlot);
        missions.merge(
                new Key(elements(mission.stops()), firstSlot, endSlot),
                mission,
                (old, other) -> other.mps() < old.mps() ? other : old);
    }

    /** The number of missions that the searches returned, repeats included. */
    int found() {
        return found;
    }

    /** In the order of the first columns of {@link #cover}. */
    List<GridMission> missions() {
        return List.copyOf(missions.values());
    }

    /** The endings are the last columns. Each earlier mission gets a slot of its own, so that it takes only one. */
    Cover cover(List<Ending> endings, boolean disjoint) {
        List<Column> columns = new ArrayList<>();
        missions.forEach((key, mission) -> columns.add(new Column(
                key.elements(),
                key.firstSlot(),
                key.endSlot(),
                1,
                onGrid.costMeur(mission),
                onGrid.outlayMeur(mission))));
        int calendarSlots = firstSlots[firstSlots.length - 1];
        int slots = calendarSlots;
        for (Ending ending : endings) {
            int slot = calendarSlots + ending.mission();
            slots = Math.max(slots, slot + 1);
            columns.add(new Column(
                    elements(List.of(ending.whole().lastStop())),
                    slot,
                    slot + 1,
                    0,
                    onGrid.costMeur(ending.whole()) - onGrid.costMeur(ending.stem()),
                    onGrid.outlayMeur(ending.whole()) - onGrid.outlayMeur(ending.stem())));
        }
        List<Double> leavingMeur = left.open().stream().map(onGrid::worthMeur).toList();
        return new Cover(leavingMeur, columns, slots, left.launches(), left.budgetMeur(), disjoint);
    }

    private List<Integer> elements(List<Integer> targets) {
        return targets.stream()
                .map(target -> Collections.binarySearch(left.open(), target))
                .sorted()
                .toList();
    }
}
