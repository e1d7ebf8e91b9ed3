package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.List;
import kessler.orbits.Rules;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.PlannedMission;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Vehicle;

/** Guesses at the number of launches, for the search to try. */
final class Launches {
    /** A long search finds about this share of the Δv of a pilot run. */
    private static final double LONG_RUN_SHARE = 0.93;

    private Launches() {}

    /** A mission that pays needs the time of several legs. */
    static int first(SearchProblem problem) {
        double days = problem.windows().stream().mapToDouble(FreeWindow::days).sum();
        double byTime =
                days / (6 * problem.rules().maxLegDays() + problem.rules().missionGapDays());
        return allowed(problem, (int) Math.round(Math.min(
                byTime, problem.targets().size() / HEURISTICS.population().legsInTank())));
    }

    /**
     * The two numbers that are worth a long search. One pilot run is a noisy guide, so where its missions are heavy
     * the rocket equation has a say in how its Δv is best divided.
     */
    static List<Integer> after(SearchProblem problem, List<PlannedMission> pilot) {
        Rules rules = problem.rules();
        int launches = pilot.size();
        int stops = pilot.stream()
                .mapToInt(mission -> mission.itinerary().visits().size())
                .sum();
        double totalMps =
                pilot.stream().mapToDouble(PlannedMission::estimatedDeltaVMps).sum();
        if (stops < 0.9 * problem.targets().size()) {
            return List.of(allowed(problem, launches), allowed(problem, launches + 1));
        }
        int upper = launches;
        if (totalMps / launches > 0.4 * Vehicle.mostDeltaVMps(rules)) {
            double leastMeur = Double.POSITIVE_INFINITY;
            for (int count = Math.max(1, launches - 2); count <= launches; count++) {
                // Fewer missions also have fewer free changes of plane.
                double eachMps = LONG_RUN_SHARE * totalMps / count * Math.pow((double) launches / count, 0.4);
                int each = (stops + count - 1) / count;
                double costMeur = count * Vehicle.costMeur(rules, each, eachMps);
                if (count == launches || Vehicle.canFly(rules, each, 1.05 * eachMps)) {
                    upper = costMeur < leastMeur ? count + 1 : upper;
                    leastMeur = Math.min(leastMeur, costMeur);
                }
            }
        }
        return List.of(allowed(problem, upper), allowed(problem, upper - 1));
    }

    static int allowed(SearchProblem problem, int launches) {
        return Math.max(1, Math.min(problem.mostLaunches(), launches));
    }
}
