package kessler.search.internal.timing;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import kessler.orbits.Debris;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.transfers.model.MissionProfile;
import org.jspecify.annotations.Nullable;

/** What a mission's launch and its end take, by object and epoch of arrival. Worked out when first asked for. Thread-safe. */
public final class Ends {
    private static final short[] EMPTY = {};

    /** Most of GTOC9's work is in {@link #open}, which this keeps to two fills. */
    private static final Row FREE = new Row(EMPTY, EMPTY, new float[] {0});

    /** By epoch: the Δv in the table's units, and the time before the arrival or after its shortest stay. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and the timing reads them in its hot loop.
    private record Row(short[] units, short[] steps, float[] days) {}

    private final List<Debris> objects;
    private final MissionProfile profile;
    private final Grid grid;
    private final double unitMps;
    private final Stops stops;

    /** For each object, its launch and then its end. A row is whole before it is made, so it needs no fence. */
    private final @Nullable Row[] rows;

    Ends(SearchProblem problem, MissionProfile profile, Grid grid, double unitMps) {
        objects = problem.objects();
        stops = new Stops(problem, profile, grid);
        this.profile = profile;
        this.grid = grid;
        this.unitMps = unitMps;
        rows = new Row[2 * objects.size()];
    }

    /** What lies between the ends. */
    Stops stops() {
        return stops;
    }

    /** Whether a mission begins and ends at this object at no cost, at any epoch. */
    public boolean isFree(int object) {
        return launch(object).units() == EMPTY && end(object).units() == EMPTY;
    }

    public int leadSteps(int object, int epoch) {
        return at(launch(object).steps(), epoch);
    }

    public int tailSteps(int object, int epoch) {
        return at(end(object).steps(), epoch);
    }

    double leadDays(int object, int epoch) {
        return at(launch(object).days(), epoch);
    }

    double tailDays(int object, int epoch) {
        return at(end(object).days(), epoch);
    }

    /** More than any tank holds where there can be no such launch. */
    public double launchMps(int object, int epoch) {
        return at(launch(object).units(), epoch) * unitMps;
    }

    public double endMps(int object, int epoch) {
        return at(end(object).units(), epoch) * unitMps;
    }

    /** Writes a route's first label or its last, for the arrivals whose launch or end lies in the window. */
    void open(int object, boolean atStart, int firstEpoch, int lastEpoch, short[] label, int origin) {
        Row row = atStart ? launch(object) : end(object);
        if (row.units() == EMPTY) {
            Arrays.fill(label, origin + firstEpoch, origin + lastEpoch + 1, (short) 0);
            return;
        }
        for (int epoch = firstEpoch; epoch <= lastEpoch; epoch++) {
            boolean fits = atStart ? epoch - row.steps()[epoch] >= firstEpoch : epoch + row.steps()[epoch] <= lastEpoch;
            label[origin + epoch] = fits ? row.units()[epoch] : MinPlus.NEVER;
        }
    }

    private static double at(float[] values, int epoch) {
        return values[Math.max(0, Math.min(values.length - 1, epoch))];
    }

    private static int at(short[] values, int epoch) {
        return values.length == 0 ? 0 : values[Math.max(0, Math.min(values.length - 1, epoch))];
    }

    private Row launch(int object) {
        Row row = rows[2 * object];
        return row != null ? row : tabulate(2 * object, profile::launch);
    }

    private Row end(int object) {
        Row row = rows[2 * object + 1];
        return row != null ? row : tabulate(2 * object + 1, profile::end);
    }

    private Row tabulate(int slot, BiFunction<Debris, Double, MissionProfile.Passage> passages) {
        Termination.checkInterrupt();
        short[] units = new short[grid.epochs()];
        short[] steps = new short[grid.epochs()];
        float[] lengthsDays = new float[grid.epochs()];
        boolean free = true;
        for (int epoch = 0; epoch < grid.epochs(); epoch++) {
            MissionProfile.Passage passage = passages.apply(objects.get(slot / 2), grid.mjd2000(epoch));
            units[epoch] = (short) Math.min(MinPlus.NEVER, Math.rint(passage.deltaVMps() / unitMps));
            // A servicer in orbit has the calendar to itself, and its profile keeps its first leg after its date.
            double days = slot % 2 == 0 && !profile.vehicle().isLaunched() ? 0 : passage.days();
            steps[epoch] = (short) Math.max(0, Math.min(grid.epochs(), Math.ceil(days / grid.stepDays())));
            lengthsDays[epoch] = (float) passage.days();
            free &= passage.equals(MissionProfile.Passage.NONE);
        }
        Row row = free ? FREE : new Row(units, steps, lengthsDays);
        rows[slot] = row;
        return row;
    }
}
