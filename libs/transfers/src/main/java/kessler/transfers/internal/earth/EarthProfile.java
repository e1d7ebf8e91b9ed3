package kessler.transfers.internal.earth;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kessler.orbits.Debris;
import kessler.orbits.Kit;
import kessler.scenario.MassBudget;
import kessler.scenario.Scenario;
import kessler.scenario.Spending;
import kessler.scenario.Stop;
import kessler.scenario.Vehicle;
import kessler.transfers.model.MissionProfile;
import org.jspecify.annotations.Nullable;

/** A real mission: launched, or in orbit already; with proximity work at each object, a margin, and a disposal. */
public final class EarthProfile implements MissionProfile {
    /** The usual stop is the median of so many targets. */
    private static final int SAMPLED_TARGETS = 15;

    private record Usual(Stop stop, Kit ownKit) {}

    private final Estimates estimates;
    private final Vehicle vehicle;
    private volatile @Nullable Usual usual;

    public EarthProfile(Estimates estimates, Vehicle vehicle) {
        this.estimates = estimates;
        this.vehicle = vehicle;
    }

    @Override
    public Vehicle vehicle() {
        return vehicle;
    }

    @Override
    public Passage launch(Debris first, double arrivalMjd2000) {
        return arrivalMjd2000 < vehicle.earliestMjd2000()
                ? Passage.IMPOSSIBLE
                : estimates.start(vehicle, first, arrivalMjd2000, vehicle.earliestMjd2000());
    }

    @Override
    public Stop stop(Debris debris, double arrivalMjd2000) {
        return estimates.stop(debris, arrivalMjd2000);
    }

    @Override
    public Passage end(Debris last, double arrivalMjd2000) {
        return estimates.end(vehicle, last, arrivalMjd2000);
    }

    @Override
    public Kit ownKit(Debris last, double arrivalMjd2000) {
        return estimates.ownKit(vehicle, last, arrivalMjd2000);
    }

    @Override
    public boolean hasLikeStops() {
        return !vehicle.rules().checksDescent() && !vehicle.rules().tows();
    }

    @Override
    public int mostStops() {
        return vehicle.rules().tows() ? Integer.MAX_VALUE : vehicle.mostKits();
    }

    /** Each stop is taken to lie in the middle of its share. */
    @Override
    public MassBudget usualLoad(int stops, double deltaVMps) {
        Usual each = usual();
        double shareMps = deltaVMps / Math.max(1, stops);
        List<Spending.Line> lines = IntStream.range(0, stops)
                .mapToObj(stop -> new Spending.Line(stop == 0 ? shareMps / 2 : shareMps, each.stop()))
                .toList();
        return vehicle.needs(new Spending(lines, stops == 0 ? deltaVMps : shareMps / 2, each.ownKit()));
    }

    private Usual usual() {
        Usual known = usual;
        if (known == null) {
            Scenario scenario = estimates.servicing().scenario();
            double mjd2000 = vehicle.earliestMjd2000();
            List<Debris> targets = scenario.catalogue().debris().stream()
                    .filter(debris -> scenario.targets().contains(debris.id()))
                    .toList();
            List<Stop> stops = IntStream.range(0, targets.size())
                    .filter(index -> index % (1 + targets.size() / SAMPLED_TARGETS) == 0)
                    .mapToObj(index -> stop(targets.get(index), mjd2000))
                    .filter(stop -> Double.isFinite(stop.kit().massKg()))
                    .sorted(Comparator.comparingDouble(stop -> stop.kit().massKg() + stop.towedKg()))
                    .toList();
            Stop median = stops.isEmpty() ? new Stop(0, 0, 0, Kit.NONE, 0, 0) : stops.get((stops.size() - 1) / 2);
            known = new Usual(
                    median,
                    stops.isEmpty() ? Kit.NONE : ownKit(scenario.catalogue().get(median.debrisId()), mjd2000));
            usual = known;
        }
        return known;
    }
}
