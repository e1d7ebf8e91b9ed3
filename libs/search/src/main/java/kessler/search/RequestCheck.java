package kessler.search;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kessler.orbits.Debris;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.scenario.Targets;
import kessler.search.internal.Strategy;
import kessler.search.internal.model.FlownMissions;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Feasibility;
import kessler.search.internal.timing.Route;
import kessler.search.job.Parameter;

/** The reasons for which a request is refused before any search. */
final class RequestCheck {
    /** The table keeps a reference for every pair of targets. */
    private static final int MOST_TARGETS = 5000;

    private RequestCheck() {}

    static void check(PlanRequest request, SearchProblem problem, Strategy strategy) {
        if (request.stepLimit().orElse(1) < 1) {
            throw new InputException("the step limit is " + request.stepLimit().orElse(1) + ". Give 1 or more");
        }
        if (request.stepLimit().isEmpty() && request.timeLimit().toMillis() <= 0) {
            throw new InputException("the time limit leaves no time. Give at least a few seconds");
        }
        for (Map.Entry<String, Double> given : request.parameters().entrySet()) {
            checkParameter(strategy, given.getKey(), given.getValue());
        }
        checkTargets(problem);
        checkFixedMissions(problem);
        strategy.check(problem, request.parameters());
        checkGiven(request, problem);
        if (problem.rules().isEarth()) {
            problem.transfers().whyGrounded().ifPresent(RequestCheck::refuse);
            checkWorth(problem);
            Feasibility.require(problem);
        }
    }

    private static void checkParameter(Strategy strategy, String name, double value) {
        Parameter parameter = strategy.parameters().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("strategy " + strategy.name() + " has no parameter '" + name
                        + "'. It has "
                        + strategy.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "))));
        if (!(value >= parameter.min() && value <= parameter.max()) || (parameter.whole() && value % 1 != 0)) {
            throw new InputException("parameter " + name + " is " + value + ". Give "
                    + (parameter.whole()
                            ? "a whole number from " + (long) parameter.min() + " to " + (long) parameter.max()
                            : "a number from " + parameter.min() + " to " + parameter.max()));
        }
    }

    private static void checkTargets(SearchProblem problem) {
        if (problem.targets().size() > MOST_TARGETS) {
            refuse("the catalogue has " + problem.targets().size() + " objects to plan for, and the limit is "
                    + MOST_TARGETS + ". Filter it by altitude or inclination");
        }
        Set<Integer> removed = SearchProblem.removedBy(problem.rules().fixedMissions());
        problem.committed().forEach(vehicle -> removed.addAll(vehicle.pinnedIds()));
        for (int id : problem.rules().mustRemove()) {
            if (!problem.isTarget(id) && !removed.contains(id)) {
                refuse(
                        "debris " + id + " must be removed, but "
                                + problem.whyNoTarget(id)
                                        .orElse(
                                                "only the servicer in_orbit beside it may do that, and its mission leaves it out. Begin that mission with it"));
            }
        }
        if (removed.isEmpty() && problem.targets().isEmpty()) {
            refuse(
                    "no object of the catalogue may be removed: "
                            + problem.catalogue().debris().stream()
                                    .map(Debris::id)
                                    .sorted(Comparator.comparing(
                                            id -> problem.scenario()
                                                    .targets()
                                                    .refusal(id)
                                                    .map(Targets.Refusal::bar)
                                                    .orElse(null),
                                            Comparator.nullsFirst(Comparator.<Targets.Bar>reverseOrder())))
                                    .filter(id -> problem.scenario().targets().refusal(id).stream()
                                            .noneMatch(refusal -> refusal.bar() == Targets.Bar.FORBIDDEN))
                                    .flatMap(id -> problem.whyNoTarget(id).stream())
                                    .findFirst()
                                    .map(reason -> "each is no target or out of reach. For instance, " + reason)
                                    .orElse(
                                            "must_not_remove or already_removed names each. Change the rules or the catalogue"));
        }
        if (removed.isEmpty() && !problem.isOpen()) {
            refuse(
                    "the rules leave room for no launch. Widen the window, or raise the budget or the limit on launches");
        }
    }

    /** Under the earth model, one that misses its objects has become a sequence by now. */
    private static void checkFixedMissions(SearchProblem problem) {
        for (Mission fixed :
                problem.rules().isEarth() ? List.<Mission>of() : problem.rules().fixedMissions()) {
            FlownMissions.whyStale(problem, fixed)
                    .ifPresent(
                            reason -> refuse(
                                    "the fixed mission to " + fixed.itinerary().debrisIds() + " cannot be kept: "
                                            + reason
                                            + ". Take it out of fixed_missions; as a campaign to start from, it is given new dates"));
        }
        if (problem.budgetMeur() < 0) {
            refuse("the fixed missions cost "
                    + (long) Math.ceil(problem.launchCostsMeur(problem.rules().fixedMissions()))
                    + " MEUR, which is more than budget_meur. Raise it, or fix fewer");
        }
    }

    /** Real objects come down, and so go missing from a newer catalogue; but not all of them. */
    private static void checkGiven(PlanRequest request, SearchProblem problem) {
        Set<Integer> ids = new TreeSet<>(SearchProblem.removedBy(request.startFrom()));
        if (!problem.rules().isEarth()
                || ids.stream().allMatch(id -> problem.catalogue().find(id).isEmpty())) {
            ids.forEach(problem.catalogue()::get);
        }
    }

    /** Even with no Δv to pay for, the most valuable objects that one launch can take have to be worth it. */
    private static void checkWorth(SearchProblem problem) {
        if (!problem.committed().isEmpty()
                || !problem.requiredIds().isEmpty()
                || !problem.rules().fixedMissions().isEmpty()) {
            return;
        }
        List<Double> valuesMeur = problem.targets().stream()
                .map(target -> problem.worthMeur(target.id()))
                .sorted(Comparator.reverseOrder())
                .limit(Math.min(Route.MAX_STOPS, problem.launcher().mostVisits()))
                .toList();
        double worthMeur = 0;
        for (int stops = 1; stops <= valuesMeur.size(); stops++) {
            worthMeur += valuesMeur.get(stops - 1);
            if (worthMeur >= problem.launcher().costMeur(stops, 0)) {
                return;
            }
        }
        double costMeur = problem.launcher().costMeur(valuesMeur.size(), 0);
        refuse(String.format(
                Locale.ROOT,
                "no removal pays: the %d most valuable objects are worth %.1f MEUR, and a launch for them costs at least %.1f."
                        + " Give each a value above %.1f MEUR (unremoved_cost_meur, value_meur_per_tonne or values_meur), or name some in must_remove",
                valuesMeur.size(),
                worthMeur,
                costMeur,
                costMeur / valuesMeur.size()));
    }

    private static void refuse(String message) {
        throw new InputException(message);
    }
}
