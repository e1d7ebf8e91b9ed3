package kessler.search.internal.timing;

import static kessler.search.internal.timing.MinPlus.BLOCK;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.transfers.LegEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Estimated Δv by pair, epoch and duration, worked out when first asked for. Thread-safe.
 *
 * <p>The table is cut into blocks of {@link MinPlus#BLOCK} epochs by every duration. Most blocks lie wholly at the cap,
 * and share one array, so memory grows with the usable pairs that the search looks at. When its share of the heap is
 * full the table forgets everything, which changes no result.
 */
public final class LegTable {
    private static final double DEAR_MPS = 700;
    private static final int MOST_LOWERED = 2;
    private static final VarHandle BLOCKS = MethodHandles.arrayElementVarHandle(short[][].class);

    private final List<Debris> debris;
    private final Grid grid;
    private final LegEstimator estimator;
    private final double unitMps;
    private final short capUnits;
    private final short[] capped;
    private final int blockCount;
    private final long budgetBytes;
    private final AtomicLong heldBytes = new AtomicLong();

    /** By pair: the blocks by epoch of arrival, then those by epoch of the arrival before. */
    private final AtomicReferenceArray<short[][]> pairs;

    private final @Nullable LegTable source;
    private final Map<Double, LegTable> lowered = new LinkedHashMap<>(16, 0.75f, true);

    /** An empty table for a vehicle that has about this much Δv. */
    public LegTable(List<Debris> debris, Rules rules, Grid grid, double missionMps, long budgetBytes) {
        this(
                debris,
                new LegEstimator(rules),
                grid,
                Math.max(missionMps, 1000) * 3 / MinPlus.NEVER,
                Math.max(2500, 1.05 * missionMps),
                budgetBytes,
                null);
    }

    private LegTable(
            List<Debris> debris,
            LegEstimator estimator,
            Grid grid,
            double unitMps,
            double capMps,
            long budgetBytes,
            @Nullable LegTable source) {
        this.debris = debris;
        this.estimator = estimator;
        this.grid = grid;
        this.unitMps = unitMps;
        this.budgetBytes = budgetBytes;
        this.source = source;
        capUnits = (short) Math.min(MinPlus.NEVER, capMps / unitMps);
        capped = new short[grid.durations() * BLOCK];
        Arrays.fill(capped, capUnits);
        blockCount = grid.epochs() / BLOCK + 1;
        pairs = new AtomicReferenceArray<>(debris.size() * debris.size());
    }

    /** A table in which no leg costs more than this, and which is the smaller for it. The last few are kept. */
    public synchronized LegTable cappedAt(double capMps) {
        if (capMps >= capMps()) {
            return this;
        }
        LegTable table = lowered.computeIfAbsent(
                capMps, cap -> new LegTable(debris, estimator, grid, unitMps, cap, budgetBytes / 3, this));
        if (lowered.size() > MOST_LOWERED) {
            lowered.remove(lowered.keySet().iterator().next());
        }
        return table;
    }

    public Grid grid() {
        return grid;
    }

    public double unitMps() {
        return unitMps;
    }

    /** No leg in the table costs more. */
    public double capMps() {
        return capUnits * unitMps;
    }

    public int size() {
        return debris.size();
    }

    public synchronized long heldBytes() {
        return heldBytes.get()
                + lowered.values().stream().mapToLong(LegTable::heldBytes).sum();
    }

    /** The legs that arrive in this block of epochs: by duration, then by epoch. Not to be changed. */
    short[] arriving(short[][] pair, int from, int to, int block) {
        short[] costs = (short[]) BLOCKS.getAcquire(pair, block);
        return costs != null ? costs : keep(pair, block, estimate(from, to, block));
    }

    /** The legs whose arrival at the first debris is in this block of epochs. Not to be changed. */
    short[] leaving(short[][] pair, int from, int to, int block) {
        short[] costs = (short[]) BLOCKS.getAcquire(pair, blockCount + block);
        return costs != null ? costs : keep(pair, blockCount + block, shear(pair, from, to, block));
    }

    /** A handle on one pair's blocks. */
    short[][] pair(int from, int to) {
        short[][] blocks = pairs.get(from * debris.size() + to);
        if (blocks == null) {
            blocks = new short[2 * blockCount][];
            spend(16 + 8L * blockCount);
            pairs.set(from * debris.size() + to, blocks);
        }
        return blocks;
    }

    private short[] keep(short[][] pair, int slot, short[] costs) {
        boolean useless = Arrays.equals(costs, capped);
        spend(useless ? 0 : 16 + 2L * costs.length);
        BLOCKS.setRelease(pair, slot, useless ? capped : costs);
        return useless ? capped : costs;
    }

    private void spend(long bytes) {
        if (heldBytes.addAndGet(bytes) > budgetBytes) {
            heldBytes.set(0);
            for (int pair = 0; pair < pairs.length(); pair++) {
                pairs.setRelease(pair, null);
            }
        }
    }

    private short[] estimate(int from, int to, int block) {
        if (source != null) {
            short[] costs =
                    source.arriving(source.pair(from, to), from, to, block).clone();
            for (int at = 0; at < costs.length; at++) {
                costs[at] = costs[at] < capUnits ? costs[at] : capUnits;
            }
            return costs;
        }
        LegEstimator.Pair pair = estimator.pair(debris.get(from), debris.get(to));
        short[] costs = new short[capped.length];
        for (int duration = 0; duration < grid.durations(); duration++) {
            int row = duration * BLOCK;
            double days = (grid.leastSteps() + duration) * grid.stepDays() - grid.stayDays();
            double firstMjd2000 = grid.mjd2000(block * BLOCK);
            double first = units(pair, firstMjd2000, days);
            double last = units(pair, grid.mjd2000(block * BLOCK + BLOCK - 1), days);
            double spanDays = (BLOCK - 1) * grid.stepDays();
            // Where no leg of the row can be a good one, a straight line between its ends will do.
            boolean dear = (first + last) * unitMps - pair.steepestMpsPerDay() * spanDays > 2 * DEAR_MPS;
            for (int lane = 0; lane < BLOCK; lane++) {
                double units = dear
                        ? first + (last - first) * lane / (BLOCK - 1)
                        : units(pair, firstMjd2000 + lane * grid.stepDays(), days);
                costs[row + lane] = units < capUnits ? (short) (units + 0.5) : capUnits;
            }
        }
        return costs;
    }

    private double units(LegEstimator.Pair pair, double arrivalMjd2000, double days) {
        return pair.estimateMps(arrivalMjd2000 - days, arrivalMjd2000) / unitMps;
    }

    private short[] shear(short[][] pair, int from, int to, int block) {
        short[] costs = capped.clone();
        for (int duration = 0; duration < grid.durations(); duration++) {
            int lane = 0;
            while (lane < BLOCK) {
                int arrival = block * BLOCK + lane + grid.leastSteps() + duration;
                int length = Math.min(BLOCK - lane, BLOCK - arrival % BLOCK);
                if (arrival / BLOCK < blockCount) {
                    short[] source = arriving(pair, from, to, arrival / BLOCK);
                    System.arraycopy(
                            source, duration * BLOCK + arrival % BLOCK, costs, duration * BLOCK + lane, length);
                }
                lane += length;
            }
        }
        return costs;
    }
}
