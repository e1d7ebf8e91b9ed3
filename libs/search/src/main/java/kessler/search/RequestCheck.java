package kessler.search;

import java.util.Map;
import java.util.stream.Collectors;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.search.internal.Parameter;
import kessler.search.internal.Strategy;
import kessler.search.internal.model.SearchProblem;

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
        checkProblem(problem);
        strategy.check(problem, request.parameters());
        request.startFrom().forEach(mission -> mission.itinerary().debrisIds().forEach(request.catalogue()::get));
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

    private static void checkProblem(SearchProblem problem) {
        Rules rules = problem.rules();
        if (problem.targets().size() > MOST_TARGETS) {
            throw new InputException("the catalogue has " + problem.targets().size() + " objects to plan for, and the"
                    + " limit is " + MOST_TARGETS + ". Filter it by altitude or inclination");
        }
        for (int id : rules.mustRemove()) {
            if (!problem.isReachable(problem.catalogue().get(id))) {
                throw new InputException("debris " + id + " must be removed, but its pericentre is below the rules'"
                        + " limit. Lower that limit, or let the object stay");
            }
        }
        if (problem.mostLaunches() == 0 && rules.fixedMissions().isEmpty()) {
            throw new InputException(
                    problem.targets().isEmpty()
                            ? "no object of the catalogue may be removed: each is forbidden or lies below the"
                                    + " pericentre limit. Change the rules or the catalogue"
                            : "the rules leave room for no launch. Widen the window, or raise the budget or the limit"
                                    + " on launches");
        }
    }
}
