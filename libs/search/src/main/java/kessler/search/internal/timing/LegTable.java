package kessler.search.internal.timing;

import static kessler.search.internal.timing.MinPlus.BLOCK;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.Debris;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.MissionProfile;
import kessler.transfers.model.TransferModel;
import org.jspecify.annotations.Nullable;

/**
 * Estimated Δv by pair, epoch and duration, worked out when first asked for. Thread-safe.
 *
 * <p>The table is cut into blocks of {@link MinPlus#BLOCK} epochs by every duration. Most blocks lie wholly at the cap,
 * and share one array, so memory grows with the usable pairs that the search looks at. It forgets rows when
 * {@link LegTables} needs the room, which changes no result.
 */
public final class LegTable {
    private static final double DEAR_MPS = 700;

    /** The whole table of so many objects is soon estimated, and a plan of few needs each narrow chance. */
    private static final int MOST_UNSAMPLED = 64;

    /** A label holds the Δv of so many tanks, beside any price of time. */
    private static final int TANKS = 3;

    private static final int ARRAY_BYTES = 16;
    private static final int REFERENCE_BYTES = 4;

    /** A search of a large catalogue comes back to about so much of its table. */
    private static final long MOST_NEEDED_BYTES = 360L << 20;

    private static final VarHandle BLOCKS = MethodHandles.arrayElementVarHandle(short[][].class);

    private final List<Debris> debris;
    private final Grid grid;
    private final int[] durations;
    private final TransferModel transfers;
    private final DoubleUnaryOperator guard;
    private final boolean smooth;
    private final Planes planes;
    private final Map<MissionProfile, Ends> ends;

    private final double unitMps;
    private final short capUnits;
    private final short[] capped;
    private final int blockCount;
    private final LegTables memory;

    /** Read with no lock and no fence: a thread that misses another's entry only works the same one out again. */
    private final @Nullable Row[] rows;

    private volatile long usedNs = System.nanoTime();
    private int nextForgotten;

    /** The legs from one object. By pair: the blocks by epoch of arrival, then those by epoch of the arrival before. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    private record Row(short[][][] pairs, AtomicLong bytes) {}

    LegTable(SearchProblem problem, LegTables memory) {
        debris = problem.objects();
        transfers = problem.transfers();
        guard = problem::guardedMps;

        smooth = problem.terrain().steady();
        grid = Grid.of(problem.rules());
        durations = grid.durations();
        planes = new Planes(problem, grid);

        double missionMps = problem.launcher().profile().mostDeltaVMps();

        unitMps = Math.max(missionMps, 1000)
                * (problem.isPricedByCount() ? TANKS : TANKS + Tempo.MOST_TANKS)
                / MinPlus.NEVER;
        ends = Stream.concat(Stream.of(problem.launcher()), problem.committed().stream())
                .map(Assignment::profile)
                .distinct()
                .collect(Collectors.toMap(profile -> profile, profile -> new Ends(problem, profile, grid, unitMps)));
        this.memory = memory;
        capUnits = (short) Math.min(MinPlus.NEVER, Math.max(2500, 1.05 * missionMps) / unitMps);
        capped = block(grid, capUnits);
        blockCount = grid.epochs() / BLOCK + 1;
        rows = new Row[debris.size()];
    }

    private static short[] block(Grid grid, short units) {
        short[] costs = new short[grid.durations().length * BLOCK];
        Arrays.fill(costs, units);
        return costs;
    }

    /** The heap in which a search of this problem seldom has to estimate a leg twice. */
    public static long neededBytes(SearchProblem problem) {
        Grid grid = Grid.of(problem.rules());
        double pairBytes = 2.0 * (grid.epochs() + BLOCK) * grid.durations().length * Short.BYTES;
        return (long) Math.min(MOST_NEEDED_BYTES, Math.pow(problem.objects().size(), 2) * pairBytes);
    }

    public Grid grid() {
        return grid;
    }

    public Planes planes() {
        return planes;
    }

    public Ends ends(Assignment assignment) {
        return Objects.requireNonNull(ends.get(assignment.profile()));
    }

    public double unitMps() {
        return unitMps;
    }

    /** No leg in the table costs more. */
    short capUnits() {
        return capUnits;
    }

    public int size() {
        return debris.size();
    }

    public long heldBytes() {
        return Arrays.stream(rows)
                .mapToLong(row -> row == null ? 0 : row.bytes().get())
                .sum();
    }

    /** Marks the table as in use. */
    LegTable used() {
        usedNs = System.nanoTime();
        return this;
    }

    long idleNs() {
        return System.nanoTime() - usedNs;
    }

    /** Drops this share of the rows, going on from where it last did. */
    void forget(double share) {
        for (int count = 0; count < share * rows.length; count++) {
            rows[nextForgotten] = null;
            nextForgotten = (nextForgotten + 1) % rows.length;
        }
    }

    /** The legs that arrive in this block of epochs: by duration, then by epoch. Not to be changed. */
    short[] arriving(short[][] pair, int from, int to, int block) {
        short[] costs = (short[]) BLOCKS.getAcquire(pair, block);
        return costs != null ? costs : keep(from, pair, block, estimate(from, to, block));
    }

    /** The legs whose arrival at the first debris is in this block of epochs. Not to be changed. */
    short[] leaving(short[][] pair, int from, int to, int block) {
        short[] costs = (short[]) BLOCKS.getAcquire(pair, blockCount + block);
        return costs != null ? costs : keep(from, pair, blockCount + block, shear(pair, from, to, block));
    }

    /** A handle on one pair's blocks. */
    short[][] pair(int from, int to) {
        Row row = rows[from];
        if (row == null) {
            row = new Row(new short[debris.size()][][], new AtomicLong());
            rows[from] = row;
            spend(from, REFERENCE_BYTES * (long) debris.size());
        }
        short[][] blocks = row.pairs()[to];
        if (blocks == null) {
            blocks = new short[2 * blockCount][];
            row.pairs()[to] = blocks;
            spend(from, REFERENCE_BYTES * (long) blocks.length);
        }
        return blocks;
    }

    private short[] keep(int from, short[][] pair, int slot, short[] costs) {
        boolean useless = Arrays.equals(costs, capped);
        BLOCKS.setRelease(pair, slot, useless ? capped : costs);
        if (!useless) {
            spend(from, Short.BYTES * (long) costs.length);
        }
        return useless ? capped : costs;
    }

    private void spend(int from, long contentBytes) {
        Row row = rows[from];
        if (row != null) {
            row.bytes().addAndGet(ARRAY_BYTES + contentBytes);
            memory.spend(ARRAY_BYTES + contentBytes);
        }
    }

    private short[] estimate(int from, int to, int block) {
        Termination.checkInterrupt();
        LegEstimate pair = transfers.between(debris.get(from), debris.get(to));
        int first = block * BLOCK;
        // Legs that arrive after the window closes stay at the cap.
        int epochs = smooth ? BLOCK : Math.min(BLOCK, grid.epochs() - first);
        double capMps = capUnits * unitMps;
        double[] legsMps = !smooth && debris.size() > MOST_UNSAMPLED
                ? Bisection.legsMps(grid, durations, epochs, (duration, epoch) -> {
                    double arrivalMjd2000 = grid.mjd2000(first + epoch);
                    return Math.min(
                            capMps,
                            pair.estimateMps(arrivalMjd2000 - grid.transferDays(durations[duration]), arrivalMjd2000));
                })
                : byRows(pair, first, epochs);
        short[] costs = capped.clone();
        for (int duration = 0; duration < durations.length; duration++) {
            for (int epoch = 0; epoch < epochs; epoch++) {
                double units = guard.applyAsDouble(legsMps[duration * epochs + epoch]) / unitMps;
                costs[duration * BLOCK + epoch] = units < capUnits ? (short) (units + 0.5) : capUnits;
            }
        }
        return costs;
    }

    private double[] byRows(LegEstimate pair, int firstEpoch, int epochs) {
        double[] legsMps = new double[durations.length * epochs];
        double[] rowMps = new double[epochs];
        double firstMjd2000 = grid.mjd2000(firstEpoch);
        for (int duration = 0; duration < durations.length; duration++) {
            double days = grid.transferDays(durations[duration]);
            if (!smooth || !filledIfDear(pair, firstMjd2000, days, rowMps)) {
                pair.estimateRowMps(firstMjd2000, grid.stepDays(), days, rowMps);
            }
            System.arraycopy(rowMps, 0, legsMps, duration * epochs, epochs);
        }
        return legsMps;
    }

    /** Where no leg of a row can be a good one, fills it with a straight line between its ends, and says so. */
    private boolean filledIfDear(LegEstimate pair, double firstMjd2000, double days, double[] rowMps) {
        double spanDays = (rowMps.length - 1) * grid.stepDays();
        double firstMps = pair.estimateMps(firstMjd2000 - days, firstMjd2000);
        double lastMps = pair.estimateMps(firstMjd2000 + spanDays - days, firstMjd2000 + spanDays);
        boolean dear = firstMps + lastMps - pair.steepestMpsPerDay() * spanDays > 2 * DEAR_MPS;
        if (dear) {
            Arrays.setAll(rowMps, index -> firstMps + (lastMps - firstMps) * index / (rowMps.length - 1));
        }
        return dear;
    }

    private short[] shear(short[][] pair, int from, int to, int block) {
        short[] costs = capped.clone();
        for (int duration = 0; duration < durations.length; duration++) {
            int lane = 0;
            while (lane < BLOCK) {
                int arrival = block * BLOCK + lane + durations[duration];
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
