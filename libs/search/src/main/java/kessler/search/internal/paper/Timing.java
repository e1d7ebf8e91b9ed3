package kessler.search.internal.paper;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kessler.search.LegCorrection;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;

/** Gives sequences of targets their best epochs, with what flight has taught. */
final class Timing {
    /** The Δv of a sequence that does not fit its window: more than any tank holds, yet finite. */
    static final double HOPELESS_MPS = 1e7;

    private final Setting setting;
    private final Legs legs;
    private final Legs uncorrected;
    private final double[] limitsMps;

    Timing(Setting setting, List<LegCorrection> corrections) {
        legs = setting.problem.legs(Setting.FINENESS, corrections);
        uncorrected = setting.problem.legs(Setting.FINENESS, List.of());
        this.setting = setting;
        limitsMps = setting.limitsMps(Setting.NO_LIMIT_MEUR);
    }

    /** By how much the mission's Δv is over its limit, or 0. */
    double excessMps(Sortie sortie) {
        return Math.max(0, sortie.mps() - limitsMps[sortie.size()]);
    }

    /** The same stops with the least Δv in this window. */
    Sortie within(Sortie sortie, Stretch window) {
        if (sortie.size() == 1 && window.epochs() > 0) {
            return Sortie.alone(sortie.lastStop(), Math.max(window.first(), Math.min(window.last(), sortie.first())));
        }
        return timed(sortie.stops(), window).orElse(new Sortie(sortie.stops(), sortie.epochs(), HOPELESS_MPS));
    }

    /** The mission with one more stop at its cheapest position, if the window and the tank allow one. */
    Optional<Sortie> with(Sortie sortie, int target, Stretch window) {
        if (sortie.size() == Route.MAX_STOPS || window.epochs() == 0) {
            return Optional.empty();
        }
        Route route = route(sortie.stops(), window);
        route.commit();
        int best = 0;
        int leastUnits = MinPlus.NEVER;
        for (int position = 0; position <= sortie.size(); position++) {
            int units = route.unitsWith(target, position);
            if (units < leastUnits) {
                leastUnits = units;
                best = position;
            }
        }
        return timed(Sortie.with(sortie.stops(), best, target), window).filter(longer -> excessMps(longer) == 0);
    }

    private Optional<Sortie> timed(List<Integer> stops, Stretch window) {
        Setting.checkInterrupt();
        if (window.epochs() == 0) {
            return Optional.empty();
        }
        Route route = route(stops, window);
        if (route.units() >= MinPlus.NEVER) {
            return Optional.empty();
        }
        route.commit();
        List<Integer> epochs =
                IntStream.range(0, stops.size()).mapToObj(route::epoch).toList();
        double mps = IntStream.range(1, stops.size())
                .mapToDouble(leg -> legMps(stops.get(leg - 1), stops.get(leg), epochs.get(leg - 1), epochs.get(leg)))
                .sum();
        return Optional.of(new Sortie(stops, epochs, mps));
    }

    /** A leg that has been flown needs no guard. */
    private double legMps(int from, int to, int previous, int arrival) {
        int units = legs.units(from, to, arrival, arrival - previous);
        boolean flown = units != uncorrected.units(from, to, arrival, arrival - previous);
        return flown ? units * legs.unitMps() : setting.guardedMps(units * legs.unitMps());
    }

    private Route route(List<Integer> stops, Stretch window) {
        Route route = new Route(legs, window.first(), window.last());
        stops.forEach(stop -> route.insert(stop, route.size()));
        return route;
    }
}
