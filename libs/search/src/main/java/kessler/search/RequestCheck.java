package kessler.search;

import java.util.Comparator;
import java.util.List;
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
import kessler.search.job.Parameter;

/** The reasons for which a request is refused before any search. */
final class RequestCheck {
    /** With the planner's default heap, and room for its table of legs. */
    private static final int MOST_TARGETS = 20_000;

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
        problem.transfers().whyGrounded().ifPresent(RequestCheck::refuse);
        if (problem.terrain().longLegs()) {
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
        problem.committed().forEach(assignment -> removed.addAll(assignment.pinnedIds()));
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
            refuse(new NoCampaign(problem).whyNoLaunch());
        }
    }

    /** Where orbits change, one that misses its objects has become a sequence by now. */
    private static void checkFixedMissions(SearchProblem problem) {
        for (Mission fixed : problem.terrain().steady() ? problem.rules().fixedMissions() : List.<Mission>of()) {
            FlownMissions.whyStale(problem, fixed)
                    .ifPresent(
                            reason -> refuse(
                                    "the fixed mission to " + fixed.itinerary().debrisIds() + " cannot be kept: "
                                            + reason
                                            + ". Take it out of fixed_missions; as a campaign to start from, it is given new dates"));
        }
        if (problem.budgetMeur() < 0) {
            refuse("the fixed missions cost "
                    + (long) Math.ceil(problem.costs().spentMeur(problem.rules().fixedMissions()))
                    + " MEUR, which is more than budget_meur. Raise it, or fix fewer");
        }
    }

    /** Real objects come down, and so go missing from a newer catalogue; but not all of them. */
    private static void checkGiven(PlanRequest request, SearchProblem problem) {
        Set<Integer> ids = new TreeSet<>(SearchProblem.removedBy(request.startFrom()));
        if (problem.terrain().steady()
                || ids.stream().allMatch(id -> problem.catalogue().find(id).isEmpty())) {
            ids.forEach(problem.catalogue()::get);
        }
    }

    /** Even with no Δv to pay for, the most valuable objects that one launch can take have to be worth it. */
    private static void checkWorth(SearchProblem problem) {
        if (problem.committed().isEmpty()
                && problem.requiredIds().isEmpty()
                && problem.rules().fixedMissions().isEmpty()) {
            new NoCampaign(problem).whyNothingPays().ifPresent(RequestCheck::refuse);
        }
    }

    private static void refuse(String message) {
        throw new InputException(message);
    }
}
