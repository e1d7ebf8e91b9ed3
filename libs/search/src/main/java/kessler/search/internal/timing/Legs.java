package kessler.search.internal.timing;

import static kessler.search.internal.timing.MinPlus.BLOCK;
import static kessler.search.internal.timing.MinPlus.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.Correction;
import org.jspecify.annotations.Nullable;

/**
 * One thread's view of the {@link LegTable}, with what flight has taught laid over it, and the steps that carry a
 * label across a leg. A label starts with {@link #pad()} unreachable epochs, and then covers a run of whole blocks.
 */
public final class Legs {
    /** A correction holds for arrivals within this many of the longest legs. */
    private static final double REACH_IN_LEGS = 0.7;

    private record Extra(double epoch, double extraUnits, boolean everyDate) {}

    /** Each end is the index of an object, or one of the places that a {@link Correction} names. */
    private record Pair(int from, int to) {}

    private final LegTable table;
    private final Grid grid;
    private final int size;

    /** By duration: its steps, and their negative. */
    private final int[] later;

    private final int[] earlier;

    /** By steps; negative where the grid has no such leg. */
    private final int[] durationOf;

    /** By the object that a leg leaves, those to which it is corrected. */
    private final @Nullable BitSet[] corrected;

    /** The objects whose stops are corrected, and so every leg to them; and those whose launch or end is. */
    private final BitSet correctedStops;

    private final BitSet correctedEnds;
    private final Map<Pair, List<Extra>> corrections;
    private final Map<Long, short[]> correctedBlocks;

    /** A view of the problem's table. */
    public static Legs of(SearchProblem problem, List<Correction> corrections) {
        Legs legs = new Legs(LegTables.SHARED.of(problem));
        for (Correction correction : corrections) {
            int from = correction.fromId() < 0 ? correction.fromId() : problem.indexOf(correction.fromId());
            int to = correction.toId() < 0 ? correction.toId() : problem.indexOf(correction.toId());
            if ((from >= 0 || correction.fromId() < 0) && (to >= 0 || correction.toId() < 0)) {
                legs.correct(from, to, correction);
            }
        }
        return legs;
    }

    Legs(LegTable table) {
        this.table = table;
        grid = table.grid();
        size = table.size();
        later = grid.durations();
        earlier = Arrays.stream(later).map(steps -> -steps).toArray();
        durationOf = new int[grid.mostSteps() + 1];
        Arrays.setAll(durationOf, steps -> Arrays.binarySearch(later, steps));
        corrected = new BitSet[size];
        correctedStops = new BitSet();
        correctedEnds = new BitSet();
        corrections = new HashMap<>();
        correctedBlocks = new HashMap<>();
    }

    /** Adds to the cost of this pair near this arrival. Where corrections overlap, the nearest holds. */
    void correct(int from, int to, Correction correction) {
        if (from >= 0 && to >= 0) {
            BitSet row = Objects.requireNonNullElseGet(corrected[from], BitSet::new);
            row.set(to);
            corrected[from] = row;
        } else {
            correctedEnds.set(Math.max(from, to));
        }
        if (from == Correction.ANYWHERE) {
            correctedStops.set(to);
        }
        corrections
                .computeIfAbsent(new Pair(from, to), pair -> new ArrayList<>())
                .add(new Extra(
                        grid.epochOf(correction.arrivalMjd2000()),
                        correction.extraMps() / table.unitMps(),
                        correction.everyDate()));
        correctedBlocks.clear();
    }

    boolean hasCorrectedEnds(int object) {
        return correctedEnds.get(object);
    }

    /** What flight adds to a mission that starts or ends at this object, in the table's units. */
    int extraEndUnits(int object, boolean atStart, int arrival) {
        if (!correctedEnds.get(object)) {
            return 0;
        }
        return (int) Math.round(
                atStart
                        ? extraUnits(Correction.START, object, arrival)
                                + extraUnits(Correction.ANYWHERE, object, arrival)
                        : extraUnits(object, Correction.END, arrival));
    }

    public double launchMps(Ends ends, int object, int arrival) {
        return Math.max(0, ends.launchMps(object, arrival) + extraEndUnits(object, true, arrival) * unitMps());
    }

    public double endMps(Ends ends, int object, int arrival) {
        return Math.max(0, ends.endMps(object, arrival) + extraEndUnits(object, false, arrival) * unitMps());
    }

    public Grid grid() {
        return grid;
    }

    public Planes planes() {
        return table.planes();
    }

    public Ends ends(Assignment assignment) {
        return table.ends(assignment);
    }

    public double unitMps() {
        return table.unitMps();
    }

    public double capMps() {
        return table.capUnits() * table.unitMps();
    }

    public int pad() {
        return grid.mostSteps();
    }

    /** A label that is unreachable everywhere. */
    public short[] newLabel(int blocks) {
        short[] label = new short[2 * pad() + blocks * BLOCK];
        Arrays.fill(label, NEVER);
        return label;
    }

    /**
     * From the least Δv up to each arrival at one debris, the least up to each arrival at the next. The labels start at
     * the first block, and only the blocks from {@code begin} up to {@code end} are written.
     */
    void forward(short[] in, int from, int to, int firstBlock, int begin, int end, short[] out) {
        boolean plain = !isCorrected(from, to);
        short[][] pair = table.pair(from, to);
        for (int block = begin; block < end; block++) {
            int at = pad() + (block - firstBlock) * BLOCK;
            short[] costs = plain ? table.arriving(pair, from, to, block) : amended(from, to, block, false);
            MinPlus.FASTEST.step(in, earlier, costs, out, at);
        }
    }

    /** In the same way, from the least Δv after each arrival at one debris, the least after each at the one before. */
    void backward(short[] in, int from, int to, int firstBlock, int begin, int end, short[] out) {
        boolean plain = !isCorrected(from, to);
        short[][] pair = table.pair(from, to);
        for (int block = begin; block < end; block++) {
            int at = pad() + (block - firstBlock) * BLOCK;
            short[] costs = plain ? table.leaving(pair, from, to, block) : amended(from, to, block, true);
            MinPlus.FASTEST.step(in, later, costs, out, at);
        }
    }

    /** Whether the grid has legs of so many steps. */
    public boolean hasLegsOf(int steps) {
        return steps >= 0 && steps < durationOf.length && durationOf[steps] >= 0;
    }

    /** One leg, in the table's units. */
    public int units(int from, int to, int arrival, int steps) {
        if (!hasLegsOf(steps)) {
            return NEVER;
        }
        short[] costs = isCorrected(from, to)
                ? amended(from, to, arrival / BLOCK, false)
                : table.arriving(table.pair(from, to), from, to, arrival / BLOCK);
        return costs[durationOf[steps] * BLOCK + arrival % BLOCK];
    }

    private boolean isCorrected(int from, int to) {
        BitSet row = corrected[from];
        return (row != null && row.get(to)) || correctedStops.get(to);
    }

    private short[] amended(int from, int to, int block, boolean leaving) {
        long key = ((long) (from * size + to) << 21) + 2L * block + (leaving ? 1 : 0);
        return correctedBlocks.computeIfAbsent(key, unused -> {
            short[] costs = (leaving
                            ? table.leaving(table.pair(from, to), from, to, block)
                            : table.arriving(table.pair(from, to), from, to, block))
                    .clone();
            List<Extra> known = known(from, to);
            List<Extra> ofStop = known(Correction.ANYWHERE, to);
            for (int at = 0; at < costs.length; at++) {
                int arrival = block * BLOCK + at % BLOCK + (leaving ? later[at / BLOCK] : 0);
                costs[at] = (short) Math.max(
                        0,
                        Math.min(
                                NEVER,
                                Math.round(costs[at] + extraUnits(known, arrival) + extraUnits(ofStop, arrival))));
            }
            return costs;
        });
    }

    private List<Extra> known(int from, int to) {
        return corrections.getOrDefault(new Pair(from, to), List.of());
    }

    private double extraUnits(int from, int to, int arrival) {
        return extraUnits(known(from, to), arrival);
    }

    private double extraUnits(List<Extra> known, int arrival) {
        double nearest = REACH_IN_LEGS * grid.longSteps();
        double extraUnits = 0;
        for (Extra correction : known) {
            if (correction.everyDate()) {
                return correction.extraUnits();
            }
            if (Math.abs(correction.epoch() - arrival) <= nearest) {
                nearest = Math.abs(correction.epoch() - arrival);
                extraUnits = correction.extraUnits();
            }
        }
        return extraUnits;
    }
}
