package kessler.search.internal.anneal;

import static kessler.orbits.Objective.VALUE;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;

/** Guesses at the number of launches, for the search to try. */
final class Launches {
    /** Of the most Δv that a mission can have. */
    private static final double USUAL_SHARE = 0.6;

    /** A looser limit on legs leaves missions no less time. */
    private static final double USUAL_LEG_DAYS = 365;

    private Launches() {}

    /** A mission that pays needs the time of several legs, and money for its mass. */
    static int first(SearchProblem problem) {
        double days = problem.windows().stream().mapToDouble(FreeWindow::days).sum();
        double byTime = days
                / (Math.min(6, problem.usualStops() / 2)
                                * Math.min(USUAL_LEG_DAYS, problem.rules().maxLegDays())
                        + problem.rules().missionGapDays());
        Assignment launcher = problem.launcher();
        double usualMeur = launcher.costMeur(
                (int) Math.ceil(problem.usualStops()),
                USUAL_SHARE * launcher.profile().mostDeltaVMps());
        double byMoney = usualMeur > 0 ? Math.floor(problem.budgetMeur() / usualMeur) : byTime;
        double byTargets = problem.targets().size() / problem.usualStops();
        return worthTrying(problem, (int) Math.round(Math.min(Math.min(byTime, byMoney), byTargets)));
    }

    /** How many of these missions are launches that the search chose. */
    static int in(SearchProblem problem, List<Itinerary> missions) {
        return (int) missions.stream()
                .filter(mission -> problem.assignmentOf(mission).isFree())
                .count();
    }

    static int allowed(SearchProblem problem, int launches) {
        return Math.max(problem.committed().isEmpty() ? 1 : 0, Math.min(problem.mostLaunches(), launches));
    }

    /**
     * Two other numbers than this campaign's that may well do better. More launches can pay if what it leaves is worth
     * more than one, and two more may gain where one more only loses.
     */
    static List<Integer> beside(SearchProblem problem, Member campaign) {
        Set<Integer> removedIds = campaign.bestItineraries().stream()
                .flatMap(mission -> mission.debrisIds().stream())
                .collect(Collectors.toSet());
        double leftMeur = problem.targets().stream()
                .filter(target -> !removedIds.contains(target.id()))
                .mapToDouble(target -> problem.costs().worthMeur(target.id()))
                .sum();
        List<Integer> changes = !campaign.removesMost(problem)
                ? List.of(1, 2)
                : leftMeur > Objective.launchMoneyMeur(problem) ? List.of(1, -1) : List.of(-1, -2);
        return changes.stream()
                .map(change -> worthTrying(problem, campaign.launches() + change))
                .toList();
    }

    /** The nearest number that could be the best. */
    static int worthTrying(SearchProblem problem, int launches) {
        return allowed(problem, Math.max(launches, surelyPaying(problem)));
    }

    /** Where money only breaks ties, a launch pays if it has a lane to itself, and the others must leave it objects. */
    private static int surelyPaying(SearchProblem problem) {
        return problem.scenario().worths().objective() == VALUE || Double.isFinite(problem.budgetMeur())
                ? 0
                : Math.min(
                        problem.windows().size(),
                        problem.targets().size() / problem.launcher().mostVisits()
                                - problem.committed().size());
    }
}
