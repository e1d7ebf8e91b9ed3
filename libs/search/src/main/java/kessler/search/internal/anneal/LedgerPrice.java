package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;
import kessler.search.internal.timing.Tempo;
import kessler.search.internal.timing.Weighing;

/** Where stops differ, or time has a price: the price of one route as the ledger weighs it, in its order and at its dates. */
final class LedgerPrice implements RoutePrice {
    private static final double SLOPE_MPS = 100;

    /** Where mass costs nothing, places are still ranked by their Δv. */
    private static final double LEAST_SLOPE = 1e-12;

    private static final int LONGEST_SHIFT = 16;

    /** A route as it was at one version. */
    private final class Priced {
        final Weighing weighing = new Weighing(legs, assignment);
        long version = -1;
        double price;
        double outlay;
        double slope;
    }

    private final Objective objective;
    private final Legs legs;
    private final Assignment assignment;
    private final Weighing guess;
    private Priced latest;
    private Priced other;
    private double outlay;

    LedgerPrice(Objective objective, Legs legs, Assignment assignment) {
        this.objective = objective;
        this.legs = legs;
        this.assignment = assignment;
        guess = new Weighing(legs, assignment);
        latest = new Priced();
        other = new Priced();
    }

    @Override
    public double of(Route route) {
        Priced priced = priced(route);
        outlay = priced.outlay;
        return priced.price;
    }

    @Override
    public double kept(Route route) {
        return (latest.version == route.keptVersion() ? latest : other).price;
    }

    @Override
    public double with(Route route, int target, int position, int units) {
        if (units >= MinPlus.NEVER) {
            return FORBIDDEN;
        }
        int epoch = route.guessEpoch(position);
        if (route.size() > 0 && route.units() < MinPlus.NEVER) {
            guess.with(priced(route).weighing, target, position, epoch, (units - route.units()) * legs.unitMps());
        } else {
            List<Integer> stops = new ArrayList<>(
                    IntStream.range(0, route.size()).mapToObj(route::stop).toList());
            stops.add(position, target);
            guess.of(
                    stops,
                    Collections.nCopies(stops.size(), epoch),
                    Math.max(0, units - route.timeUnits(epoch)) * legs.unitMps());
        }
        outlay = objective.outlay(guess);
        return objective.price(guess, assignment, 0);
    }

    @Override
    public double leastWith(Route route, int target, int position) {
        return route.size() == 0 || route.units() >= MinPlus.NEVER ? 0 : with(route, target, position, route.units());
    }

    @Override
    public double outlay() {
        return outlay;
    }

    @Override
    public double slope(Route route) {
        return priced(route).slope;
    }

    /** Gives a committed route the tempo at which it is cheapest, one kind of level at a time. */
    void settle(Route route, boolean haste, boolean urgency) {
        for (int round = 0; round < (haste && urgency ? 3 : 1) && route.size() > 0; round++) {
            boolean ofHaste = haste && round != 1;
            for (int level = 0; level <= Tempo.TOP_LEVEL && (haste || urgency); level++) {
                Tempo old = route.tempo();
                double before = of(route);
                route.setTempo(
                        new Tempo(ofHaste ? level : old.haste(), ofHaste ? old.urgency() : level, old.fromEpoch()));
                if (of(route) < before) {
                    route.commit();
                } else {
                    route.undo();
                }
            }
        }
    }

    /**
     * A route's timing weighs all its legs alike, though the early ones carry more kits. So at the end, each run of its
     * arrivals is shifted for as long as that lowers this price.
     */
    Weighing polished(Route route, ToDoubleFunction<Weighing> price) {
        Weighing weighing = new Weighing(legs, assignment).of(route);
        double least = price.applyAsDouble(weighing);
        for (double before = Double.POSITIVE_INFINITY; least < before; ) {
            before = least;
            for (int from = 0; from < route.size(); from++) {
                for (int to = from + 1; to <= route.size(); to++) {
                    least = shifted(weighing, route, from, to, least, price);
                }
            }
        }
        return weighing;
    }

    private static double shifted(
            Weighing weighing, Route route, int from, int to, double before, ToDoubleFunction<Weighing> price) {
        double least = before;
        for (int length = LONGEST_SHIFT; length > 0; length /= 2) {
            for (int steps = -length; steps <= length; steps += 2 * length) {
                if (weighing.shift(from, to, steps, route)) {
                    double trial = price.applyAsDouble(weighing);
                    if (trial < least) {
                        least = trial;
                    } else {
                        weighing.shift(from, to, -steps, route);
                    }
                }
            }
        }
        return least;
    }

    private Priced priced(Route route) {
        // The kept version is spared, because most trials are undone.
        if (latest.version != route.version()
                && (other.version == route.version() || latest.version == route.keptVersion())) {
            Priced swapped = latest;
            latest = other;
            other = swapped;
        }
        if (latest.version != route.version()) {
            weigh(route, latest);
        }
        return latest;
    }

    private void weigh(Route route, Priced priced) {
        priced.version = route.version();
        if (route.size() == 0 || route.units() >= MinPlus.NEVER) {
            priced.price = route.size() == 0 ? 0 : FORBIDDEN;
            priced.outlay = 0;
            priced.slope = LEAST_SLOPE;
            return;
        }
        Weighing weighing = priced.weighing.of(route);
        priced.price = objective.price(weighing, assignment, 0);
        priced.outlay = objective.outlay(weighing);
        double extraKg = weighing.load().startKg()
                * SLOPE_MPS
                / assignment.vehicle().ledger().exhaustMps();
        double rise = Math.min(objective.price(weighing, assignment, extraKg) - priced.price, Objective.LAUNCH / 8);
        priced.slope = Math.max(LEAST_SLOPE, rise / SLOPE_MPS * legs.unitMps());
    }
}
