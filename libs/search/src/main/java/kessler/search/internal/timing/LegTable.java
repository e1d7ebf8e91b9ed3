package kessler.search.internal.timing;

import static kessler.search.internal.timing.MinPlus.BLOCK;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.transfers.LegEstimator;

/**
 * Estimated Δv by pair, epoch and duration, worked out when first asked for. Thread-safe.
 *
 * <p>The table is cut into blocks of {@link MinPlus#BLOCK} epochs by every duration. Most blocks lie wholly at the cap,
 * and share one array, so memory grows with the usable pairs that the search looks at. When its share of the heap is
 * full the table forgets everything, which changes no result.
 */
public final class LegTable {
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

    /** @param missionMps about the most Δv that one mission can have */
    public LegTable(List<Debris> debris, Rules rules, Grid grid, double missionMps, long budgetBytes) {
        this.debris = debris;
        this.grid = grid;
        this.budgetBytes = budgetBytes;
        estimator = new LegEstimator(rules);
        unitMps = Math.max(missionMps, 1000) * 3 / MinPlus.NEVER;
        capUnits = (short) Math.min(MinPlus.NEVER, Double.parseDouble(System.getProperty("cap", "" + Math.max(2500, 1.05 * missionMps))) / unitMps);
        capped = new short[grid.durations() * BLOCK];
        Arrays.fill(capped, capUnits);
        blockCount = grid.epochs() / BLOCK + 1;
        pairs = new AtomicReferenceArray<>(debris.size() * debris.size());
    }

    public Grid grid() {
        return grid;
    }

    public double unitMps() {
        return unitMps;
    }

    public int size() {
        return debris.size();
    }

    public long heldBytes() {
        return heldBytes.get();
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

    private static final double DEAR_MPS = 700;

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
