package kessler.search.internal.timing;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import kessler.orbits.Debris;
import kessler.orbits.Kit;
import kessler.scenario.Ledger;
import kessler.scenario.Scenario;
import kessler.scenario.Stop;
import kessler.search.internal.model.CostModel;
import kessler.search.internal.model.SearchProblem;
import kessler.transfers.model.MissionProfile;
import org.jspecify.annotations.Nullable;

/** What each stop takes and loses, by object and epoch of arrival. Worked out when first asked for. Thread-safe. */
final class Stops {
    /** Kits and tows change slowly, and may take a millisecond each, so one date stands for so many days. */
    private static final double SPAN_DAYS = 180;

    /** The ledger's step over a stop: the mass on arrival is the fixed mass, and the growth times the mass after it. */
    record Step(double fixedKg, double growth, double kitKg, int kits) {}

    private final List<Debris> objects;
    private final Scenario scenario;
    private final CostModel costs;
    private final MissionProfile profile;
    private final Grid grid;
    private final int spanEpochs;
    private final int spans;

    // Read with no lock: a thread that misses another's entry only works the same one out again.
    private final @Nullable Step[] steps;
    private final @Nullable Kit[] ownKits;
    private final AtomicReferenceArray<double[]> latesMeur;

    /** It must not hold the problem, whose end frees the table. */
    Stops(SearchProblem problem, MissionProfile profile, Grid grid) {
        objects = problem.objects();
        scenario = problem.scenario();
        costs = problem.costs();
        this.profile = profile;
        this.grid = grid;
        spanEpochs = (int) Math.ceil(SPAN_DAYS / grid.stepDays());
        spans = grid.epochs() / spanEpochs + 1;
        steps = new Step[objects.size() * spans];
        ownKits = new Kit[steps.length];
        latesMeur = new AtomicReferenceArray<>(objects.size());
    }

    Step step(int object, int epoch) {
        int slot = slot(object, epoch);
        Step step = steps[slot];
        if (step == null) {
            Stop stop = profile.stop(objects.get(object), mjd2000(slot));
            Ledger ledger = profile.vehicle().ledger();
            double fixedKg = ledger.beforeKg(0, stop);
            step = Double.isFinite(fixedKg) && scenario.disposals().canBeBuilt(stop.kit())
                    ? new Step(
                            fixedKg,
                            ledger.beforeKg(1, stop) - fixedKg,
                            stop.kit().massKg(),
                            stop.takesKit() ? 1 : 0)
                    : new Step(Float.MAX_VALUE, 1, 0, 1);
            steps[slot] = step;
        }
        return step;
    }

    /** For the servicer's own descent, after this last stop. */
    double ownKitKg(int object, int epoch) {
        int slot = slot(object, epoch);
        Kit kit = ownKits[slot];
        if (kit == null) {
            kit = profile.ownKit(objects.get(object), mjd2000(slot));
            ownKits[slot] = kit;
        }
        return Math.min(kit.massKg(), Float.MAX_VALUE);
    }

    double lateMeur(int object, int epoch) {
        if (!costs.worthFalls()) {
            return 0;
        }
        double[] row = latesMeur.get(object);
        if (row == null) {
            row = IntStream.range(0, grid.epochs())
                    .mapToDouble(each -> costs.lateMeur(objects.get(object).id(), grid.mjd2000(each)))
                    .toArray();
            latesMeur.set(object, row);
        }
        return row[within(epoch)];
    }

    private int within(int epoch) {
        return Math.max(0, Math.min(grid.epochs() - 1, epoch));
    }

    private int slot(int object, int epoch) {
        return object * spans + within(epoch) / spanEpochs;
    }

    /** The middle of the span, while the object is well above the air. */
    private double mjd2000(int slot) {
        int first = slot % spans * spanEpochs;
        double lastMjd2000 = scenario.orbit(objects.get(slot / spans).id()).reentryMjd2000() - SPAN_DAYS;
        return Math.max(
                grid.originMjd2000(), Math.min(lastMjd2000, grid.mjd2000((first + within(first + spanEpochs)) / 2)));
    }
}
