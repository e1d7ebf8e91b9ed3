package kessler.search.internal.timing;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Vehicle;

/** Refuses, by estimates and before any search, rules that no campaign can keep. It names the rule that binds. */
public final class Feasibility {
    private final SearchProblem problem;
    private final Rules rules;
    private final Legs legs;

    private Feasibility(SearchProblem problem) {
        this.problem = problem;
        rules = problem.rules();
        legs = Legs.of(problem, List.of());
    }

    /** Throws an {@link InputException}. */
    public static void require(SearchProblem problem) {
        Feasibility feasibility = new Feasibility(problem);
        feasibility.requireCommitted();
        feasibility.requireMusts();
        feasibility.requireOneRemoval();
    }

    private void requireCommitted() {
        double costMeur = 0;
        for (Vehicle vehicle : problem.committed()) {
            if (vehicle.pinnedIds().isEmpty()) {
                continue;
            }
            Optional<String> fault = whyNot(vehicle);
            if (fault.isPresent()) {
                throw new InputException((vehicle.closed()
                                ? "the order " + vehicle.pinnedIds() + " cannot be flown: "
                                : "the servicer in_orbit at "
                                        + vehicle.pinnedIds().get(0) + " cannot even remove that object: ")
                        + fault.get());
            }
            costMeur += vehicle.costMeur(vehicle.pinnedIds().size(), luckyMps(route(vehicle)));
        }
        if (costMeur > problem.budgetMeur()) {
            throw new InputException(text(
                    "the orders in sequences cost about %.1f MEUR, and budget_meur leaves %.1f. Raise it by %.0f",
                    costMeur, problem.budgetMeur(), Math.ceil(costMeur - problem.budgetMeur())));
        }
        if (ChosenOrders.of(problem).isEmpty()) {
            throw new InputException(
                    "the orders in sequences can each be flown, but no dates were found for them all with"
                            + " concurrent_missions at " + rules.concurrentMissions()
                            + ". Raise it, or move window_end later");
        }
    }

    /** With no servicer to help, what must go has to be within reach of a launch of its own. */
    private void requireMusts() {
        if (problem.committed().stream().anyMatch(vehicle -> !vehicle.closed())) {
            return;
        }
        List<Integer> mustIds =
                problem.requiredIds().stream().filter(problem::isTarget).toList();
        long launches = (mustIds.size() + (long) problem.launcher().mostVisits() - 1)
                / problem.launcher().mostVisits();
        if (launches > problem.mostLaunches()) {
            throw new InputException("must_remove needs " + launches
                    + " new launches or more, and the rules leave room for " + problem.mostLaunches()
                    + ". Raise max_launches, budget_meur or max_kits, or let some objects stay");
        }
        // A fixed plane of launch may reach an object only by way of another.
        if (rules.find(RuleKey.LAUNCH_INCLINATION_DEG).isEmpty()
                && rules.find(RuleKey.LAUNCH_LTAN).isEmpty()) {
            for (int id : mustIds) {
                whyNot(to(problem.launcher(), id)).ifPresent(fault -> {
                    throw new InputException(
                            "debris " + id + " must be removed, but even a launch of its own cannot: " + fault);
                });
            }
        }
    }

    private void requireOneRemoval() {
        if (!rules.fixedMissions().isEmpty()
                || problem.committed().stream()
                        .anyMatch(vehicle -> !vehicle.pinnedIds().isEmpty())) {
            return;
        }
        List<Vehicle> shortest = Stream.concat(
                        problem.committed().stream(),
                        Stream.of(problem.launcher()).limit(problem.mostLaunches()))
                .flatMap(vehicle -> problem.targets().stream().map(target -> to(vehicle, target.id())))
                .toList();
        if (shortest.stream().allMatch(vehicle -> whyNot(vehicle).isPresent())) {
            Vehicle easiest = Collections.min(
                    shortest, Comparator.comparingInt(vehicle -> route(vehicle).units()));
            throw new InputException("no mission can remove even one object. For debris "
                    + easiest.pinnedIds().get(0) + ", "
                    + whyNot(easiest).orElseThrow());
        }
    }

    /** The same vehicle, with this as its one further visit. */
    private static Vehicle to(Vehicle vehicle, int id) {
        List<Integer> ids =
                Stream.concat(vehicle.pinnedIds().stream(), Stream.of(id)).toList();
        return new Vehicle(vehicle.profile(), ids, true);
    }

    private Optional<String> whyNot(Vehicle vehicle) {
        List<Integer> removedIds = vehicle.pinnedIds();
        Optional<String> unreachable = removedIds.stream()
                .flatMap(id -> problem.whyNoTarget(id).stream())
                .findFirst();
        if (unreachable.isPresent()) {
            return unreachable;
        }
        int most = Math.min(vehicle.profile().mostStops(), Route.MAX_STOPS);
        if (removedIds.size() > most) {
            return Optional.of("it has " + removedIds.size() + " objects, and "
                    + (most < vehicle.profile().mostStops()
                            ? "a mission has at most " + most + ". Split it"
                            : (vehicle.isLaunched() ? "max_kits" : "the servicer's kits") + " is " + most
                                    + ". Raise that to " + removedIds.size()));
        }
        Route route = route(vehicle);
        if (route.units() < MinPlus.NEVER && vehicle.canFly(route.size(), luckyMps(route))) {
            return Optional.empty();
        }
        return Optional.of(route.units() < MinPlus.NEVER ? whyTooDear(route) : whyHopeless(vehicle));
    }

    private String whyTooDear(Route route) {
        for (int position = 1; position < route.size(); position++) {
            int steps = route.epoch(position) - route.epoch(position - 1);
            if (legs.units(route.stop(position - 1), route.stop(position), route.epoch(position), steps)
                            * legs.unitMps()
                    >= legs.capMps()) {
                return text(
                        "the leg from debris %d to %d takes more than a full tank, or more time than max_leg_days (%.0f) and the"
                                + " window leave it. Change the order, or allow more time",
                        problem.objects().get(route.stop(position - 1)).id(),
                        problem.objects().get(route.stop(position)).id(),
                        rules.maxLegDays());
            }
        }
        double deltaVMps = route.deltaVMps(legs);
        return text(
                "at its best dates it takes about %.0f kg of propellant, and %s is %.0f. Raise that, or allow more time by"
                        + " max_leg_days and window_end",
                Math.ceil(route.vehicle().propellantKg(route.size(), deltaVMps)),
                route.vehicle().isLaunched() ? "max_propellant_kg" : "the servicer's propellant_kg",
                route.vehicle().tankKg());
    }

    private String whyHopeless(Vehicle vehicle) {
        Grid grid = legs.grid();
        Ends ends = legs.ends(vehicle);
        List<Integer> ids = vehicle.pinnedIds();
        EpochRange room = room(vehicle);
        int first = problem.indexOf(ids.get(0));
        int last = problem.indexOf(ids.get(ids.size() - 1));
        int steps = ends.leadSteps(first, room.last())
                + (ids.size() - 1) * grid.leastSteps()
                + ends.tailSteps(last, room.first());
        if (steps >= room.epochs()) {
            return text(
                    "it takes at least %.0f days with its stays, and the window leaves it %.0f. Move window_end later",
                    steps * grid.stepDays() + grid.stayDays(),
                    Math.max(0, room.epochs() - 1) * grid.stepDays() + grid.stayDays());
        }
        return "at no dates in the window does it take less than three times the Δv of max_propellant_kg. Raise that, or allow"
                + " more time by max_leg_days and window_end";
    }

    private Route route(Vehicle vehicle) {
        EpochRange room = room(vehicle);
        return Route.pinned(problem, legs, vehicle, room.epochs() > 0 ? room : new EpochRange(0, -1));
    }

    private EpochRange room(Vehicle vehicle) {
        return EpochRange.of(FreeWindow.of(vehicle), legs.grid());
    }

    private double luckyMps(Route route) {
        return HEURISTICS.repair().luckiestFlight() * route.deltaVMps(legs);
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
