package kessler.search.internal.paper;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kessler.search.internal.cover.Cover;
import kessler.search.internal.model.Termination;
import kessler.search.internal.timing.EpochRange;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;
import kessler.search.job.Correction;

/** Gives sequences of targets their best epochs, with what flight has taught. */
final class Timing {
    /** The Δv of a sequence that does not fit its window: more than any tank holds, yet finite. */
    static final double HOPELESS_MPS = 1e7;

    private final GridProblem onGrid;
    private final Legs legs;
    private final double[] limitsMps;

    Timing(GridProblem onGrid, List<Correction> corrections) {
        legs = Legs.of(onGrid.problem, corrections);
        this.onGrid = onGrid;
        limitsMps = onGrid.limitsMps(Cover.NO_LIMIT_MEUR);
    }

    /** By how much the mission's Δv is over its limit, or 0. */
    double excessMps(GridMission mission) {
        return Math.max(onGrid.overloadMps(mission), mission.mps() - limitsMps[mission.size()]);
    }

    /** The same stops with the least Δv in this window. */
    GridMission within(GridMission mission, EpochRange window) {
        if (mission.size() == 1 && window.epochs() > 0 && onGrid.ends.isFree(mission.lastStop())) {
            return onGrid.alone(mission.lastStop(), Math.max(window.first(), Math.min(window.last(), mission.first())));
        }
        return timed(mission.stops(), window)
                .orElse(new GridMission(mission.stops(), mission.epochs(), HOPELESS_MPS, mission.span()));
    }

    /** A launch for one target, at the first epoch of the window or, if the date matters, at the best. */
    GridMission alone(int target, EpochRange window) {
        return within(onGrid.alone(target, window.first()), window);
    }

    /** The mission with one more stop at its cheapest position, if the window and the tank allow one. */
    Optional<GridMission> with(GridMission mission, int target, EpochRange window) {
        if (mission.size() == Route.MAX_STOPS || window.epochs() == 0) {
            return Optional.empty();
        }
        Route route = route(mission.stops(), window);
        route.commit();
        int best = 0;
        int leastUnits = MinPlus.NEVER;
        for (int position = 0; position <= mission.size(); position++) {
            int units = route.unitsWith(target, position);
            if (units < leastUnits) {
                leastUnits = units;
                best = position;
            }
        }
        return timed(GridMission.with(mission.stops(), best, target), window).filter(longer -> excessMps(longer) == 0);
    }

    private Optional<GridMission> timed(List<Integer> stops, EpochRange window) {
        Termination.checkInterrupt();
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
        return Optional.of(onGrid.withEnds(stops, epochs, mps));
    }

    private double legMps(int from, int to, int previous, int arrival) {
        return legs.units(from, to, arrival, arrival - previous) * legs.unitMps();
    }

    private Route route(List<Integer> stops, EpochRange window) {
        Route route = new Route(legs, onGrid.launcher, window.first(), window.last());
        stops.forEach(stop -> route.insert(stop, route.size()));
        return route;
    }
}
