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

    private final Legs legs;
    private final double[] limitsMps;

    Timing(Setting setting, List<LegCorrection> corrections) {
        legs = setting.problem.legs(Setting.FINENESS, corrections);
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
        return Optional.of(new Sortie(stops, epochs, route.units() * legs.unitMps()));
    }

    private Route route(List<Integer> stops, Stretch window) {
        Route route = new Route(legs, window.first(), window.last());
        stops.forEach(stop -> route.insert(stop, route.size(), -1));
        return route;
    }
}
