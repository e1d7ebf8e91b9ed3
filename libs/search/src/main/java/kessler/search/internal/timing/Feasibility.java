package kessler.search.internal.timing;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scenario.MassBudget;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;

/** Refuses, by estimates and before any search, rules that no campaign can keep. It names the rule that binds. */
public final class Feasibility {
    /** With more choices of a first removal, the search is the quicker way to find one. */
    private static final int MOST_TRIED = 500;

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
        for (Assignment assignment : problem.committed()) {
            if (assignment.pinnedIds().isEmpty()) {
                continue;
            }
            Optional<String> fault = whyNot(assignment);
            if (fault.isPresent()) {
                throw new InputException((assignment.closed()
                                ? "the order " + assignment.pinnedIds() + " cannot be flown: "
                                : "the servicer in_orbit at "
                                        + assignment.pinnedIds().get(0) + " cannot even remove that object: ")
                        + fault.get());
            }
            costMeur += lucky(route(assignment)).leastCostMeur();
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
        if (problem.committed().stream().anyMatch(assignment -> !assignment.closed())) {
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
                        .anyMatch(assignment -> !assignment.pinnedIds().isEmpty())) {
            return;
        }
        List<Assignment> shortest = Stream.concat(
                        problem.committed().stream(),
                        Stream.of(problem.launcher()).limit(problem.mostLaunches()))
                .flatMap(assignment -> problem.targets().stream().map(target -> to(assignment, target.id())))
                .toList();
        if (shortest.size() <= MOST_TRIED
                && shortest.stream().allMatch(assignment -> whyNot(assignment).isPresent())) {
            Assignment easiest = Collections.min(shortest, Comparator.comparingDouble(this::strain));
            throw new InputException("no mission can remove even one object. For debris "
                    + easiest.pinnedIds().get(0) + ", "
                    + whyNot(easiest).orElseThrow());
        }
    }

    private double strain(Assignment assignment) {
        Route route = route(assignment);
        return route.units() < MinPlus.NEVER ? lucky(route).strain(0, 0) : Double.POSITIVE_INFINITY;
    }

    /** The same vehicle, with this as its one further visit. */
    private static Assignment to(Assignment assignment, int id) {
        List<Integer> ids =
                Stream.concat(assignment.pinnedIds().stream(), Stream.of(id)).toList();
        return new Assignment(assignment.profile(), ids, true);
    }

    private Optional<String> whyNot(Assignment assignment) {
        List<Integer> removedIds = assignment.pinnedIds();
        Optional<String> unreachable = removedIds.stream()
                .flatMap(id -> problem.whyNoTarget(id).stream())
                .findFirst();
        if (unreachable.isPresent()) {
            return unreachable;
        }
        int most = Math.min(assignment.profile().mostStops(), Route.MAX_STOPS);
        if (removedIds.size() > most) {
            return Optional.of("it has " + removedIds.size() + " objects, and "
                    + (most < assignment.profile().mostStops()
                            ? "a mission has at most " + most + ". Split it"
                            : (assignment.isLaunched() ? "max_kits" : "the servicer's kits") + " is " + most
                                    + ". Raise that to " + removedIds.size()));
        }
        Route route = route(assignment);
        if (route.units() < MinPlus.NEVER && lucky(route).strain(0, 0) <= 0) {
            return Optional.empty();
        }
        return Optional.of(route.units() < MinPlus.NEVER ? whyTooDear(route) : whyHopeless(assignment));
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
        MassBudget load = new Weighing(legs, route.assignment()).of(route).load();
        return load.startKg() >= Float.MAX_VALUE
                ? "no kit that the rules allow brings it down at those dates. Raise kit_mass_kg or kit_isp_s"
                : "at its best dates " + route.assignment().whyTooHeavy(load).orElseThrow();
    }

    private String whyHopeless(Assignment assignment) {
        Grid grid = legs.grid();
        Ends ends = legs.ends(assignment);
        List<Integer> ids = assignment.pinnedIds();
        EpochRange room = room(assignment);
        int first = problem.indexOf(ids.get(0));
        int last = problem.indexOf(ids.get(ids.size() - 1));
        int steps = ends.leadSteps(first, room.last())
                + (ids.size() - 1) * grid.leastSteps()
                + ends.tailSteps(last, room.first());
        double lifeDays = assignment.vehicle().lifeDays();
        if (steps * grid.stepDays() + grid.stayDays() > lifeDays) {
            return text(
                    "it takes at least %.0f days with its stays, and servicer_life_days is %.0f. Raise that",
                    steps * grid.stepDays() + grid.stayDays(), lifeDays);
        }
        if (IntStream.rangeClosed(room.first(), room.last())
                        .allMatch(epoch -> ends.launchMps(first, epoch) >= MinPlus.NEVER * legs.unitMps())
                && assignment.isLaunched()
                && !rules.find(RuleKey.LAUNCH_DATES).orElse(List.of()).isEmpty()) {
            return "no launch on launch_dates reaches it within max_leg_days and the window. Offer other dates";
        }
        if (steps >= room.epochs()) {
            return text(
                    "it takes at least %.0f days with its stays, and the window leaves it %.0f. Move window_end later",
                    steps * grid.stepDays() + grid.stayDays(),
                    Math.max(0, room.epochs() - 1) * grid.stepDays() + grid.stayDays());
        }
        return "at no dates in the window does it take less than several times the Δv of max_propellant_kg. Raise that, or allow"
                + " more time by max_leg_days and window_end";
    }

    private Route route(Assignment assignment) {
        EpochRange room = room(assignment);
        return Route.pinned(problem, legs, assignment, room.epochs() > 0 ? room : new EpochRange(0, -1));
    }

    private EpochRange room(Assignment assignment) {
        return EpochRange.of(FreeWindow.of(assignment), legs.grid());
    }

    private Weighing lucky(Route route) {
        return new Weighing(legs, route.assignment())
                .of(route)
                .scaled(HEURISTICS.repair().luckiestFlight());
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
