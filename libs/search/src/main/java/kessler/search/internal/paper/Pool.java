package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import kessler.search.StrategyInfo.Parameter;
import kessler.search.internal.Job;
import kessler.search.internal.paper.Cover.Column;

/**
 * The missions of the set-cover beam search: the k best from each open target at each of b epochs. It states their
 * set cover problem, in which c epochs stand for the calendar and no two missions may be under way at one of them.
 */
final class Pool {
    /** Beyond this the pool and its programme crowd a planner's memory. */
    static final long MOST_MISSIONS = 100_000;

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
    record Ending(int mission, Sortie stem, Sortie whole) {}

    private final Setting setting;
    private final Remainder left;
    private final double slotSteps;

    /** For each track, the number of its first slot; and then the number of slots. */
    private final int[] firstSlots;

    private final Map<Key, Sortie> missions = new LinkedHashMap<>();
    private int found;

    Pool(Setting setting, Remainder left, int slots) {
        this.setting = setting;
        this.left = left;
        slotSteps = Math.max(1, (double) left.epochs() / slots);
        firstSlots = new int[left.stretches().size() + 1];
        for (int track = 0; track + 1 < firstSlots.length; track++) {
            firstSlots[track + 1] =
                    firstSlots[track] + points(left.stretches().get(track).epochs(), slotSteps);
        }
    }

    /** How many points so far apart fall in so many epochs, with the first point on the first epoch. */
    private static int points(int epochs, double spacing) {
        return (int) Math.ceil(epochs / spacing - 1e-9);
    }

    /** The searches run in random order, so that a pool which is cut short is thinner, but spans the calendar. */
    void gather(Job job, Tuning tuning, long seed, BooleanSupplier abandon) {
        double spacing = Math.max(1, left.epochs() / job.parameter(EPOCHS.name()));
        IdentityHashMap<Beams, Integer> tracks = new IdentityHashMap<>();
        List<Beams.Part> parts = new ArrayList<>();
        for (int track = 0; track < left.stretches().size() && left.hasRoom(); track++) {
            Stretch free = left.stretches().get(track);
            Beams beams = new Beams(tuning, left, free, spacing, (int) job.parameter(KEEP.name()), false, seed);
            tracks.put(beams, track);
            parts.addAll(
                    beams.parts(points(free.epochs(), spacing) * left.open().size()));
        }
        Collections.shuffle(parts, new Random(seed));
        Beams.search(job, setting, parts, abandon, (part, sortie) -> add(tracks.getOrDefault(part.beams(), 0), sortie));
    }

    void add(int track, Sortie sortie) {
        found++;
        int origin = left.stretches().get(track).first();
        int end = firstSlots[track] + points(sortie.last() + setting.grid.gapSteps() - origin, slotSteps);
        int endSlot = Math.min(end, firstSlots[track + 1]);
        int firstSlot = Math.min(firstSlots[track] + points(sortie.first() - origin, slotSteps), endSlot);
        missions.merge(
                new Key(elements(sortie.stops()), firstSlot, endSlot),
                sortie,
                (old, other) -> other.mps() < old.mps() ? other : old);
    }

    /** The number of missions that the searches returned, repeats included. */
    int found() {
        return found;
    }

    /** In the order of the first columns of {@link #cover}. */
    List<Sortie> missions() {
        return List.copyOf(missions.values());
    }

    /** The endings are the last columns. Each earlier mission gets a slot of its own, so that it takes only one. */
    Cover cover(List<Ending> endings, boolean disjoint) {
        List<Column> columns = new ArrayList<>();
        missions.forEach((key, sortie) -> columns.add(new Column(
                key.elements(),
                key.firstSlot(),
                key.endSlot(),
                1,
                setting.costMeur(sortie),
                setting.outlayMeur(sortie))));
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
                    setting.costMeur(ending.whole()) - setting.costMeur(ending.stem()),
                    setting.outlayMeur(ending.whole()) - setting.outlayMeur(ending.stem())));
        }
        List<Double> leavingMeur = left.open().stream().map(setting::worthMeur).toList();
        return new Cover(leavingMeur, columns, slots, left.launches(), left.budgetMeur(), disjoint);
    }

    private List<Integer> elements(List<Integer> targets) {
        return targets.stream()
                .map(target -> Collections.binarySearch(left.open(), target))
                .sorted()
                .toList();
    }
}
