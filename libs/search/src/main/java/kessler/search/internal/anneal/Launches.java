package kessler.search.internal.anneal;

import java.util.List;
import kessler.orbits.Itinerary;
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
        double byTime = days
                / (Math.min(6, problem.usualStops() / 2) * problem.rules().maxLegDays()
                        + problem.rules().missionGapDays());
        return allowed(
                problem, (int) Math.round(Math.min(byTime, problem.targets().size() / problem.usualStops())));
    }

    /** How many of these missions are launches that the search chose. */
    static int in(SearchProblem problem, List<Itinerary> missions) {
        return (int) missions.stream()
                .filter(mission -> problem.vehicleOf(mission).isFree())
                .count();
    }

    /**
     * The two numbers that are worth a long search. One pilot run is a noisy guide, so where its missions are heavy
     * the rocket equation has a say in how its Δv is best divided.
     */
    static List<Integer> after(SearchProblem problem, List<PlannedMission> pilot) {
        Vehicle launcher = problem.launcher();
        int launches = in(problem, PlannedMission.itineraries(pilot));
        int stops = pilot.stream()
                .mapToInt(mission -> mission.itinerary().visits().size())
                .sum();
        double totalMps =
                pilot.stream().mapToDouble(PlannedMission::estimatedDeltaVMps).sum();
        if (stops < 0.9 * problem.targets().size() || !problem.committed().isEmpty()) {
            return List.of(allowed(problem, launches), allowed(problem, launches + 1));
        }
        int upper = launches;
        if (totalMps / launches > 0.4 * launcher.profile().mostDeltaVMps()) {
            double leastMeur = Double.POSITIVE_INFINITY;
            for (int count = Math.max(1, launches - 2); count <= launches; count++) {
                // Fewer missions also have fewer free changes of plane.
                double eachMps = LONG_RUN_SHARE * totalMps / count * Math.pow((double) launches / count, 0.4);
                int each = (stops + count - 1) / count;
                double costMeur = count * launcher.costMeur(each, eachMps);
                if (count == launches || launcher.canFly(each, 1.05 * eachMps)) {
                    upper = costMeur < leastMeur ? count + 1 : upper;
                    leastMeur = Math.min(leastMeur, costMeur);
                }
            }
        }
        return List.of(allowed(problem, upper), allowed(problem, upper - 1));
    }

    static int allowed(SearchProblem problem, int launches) {
        return Math.max(problem.committed().isEmpty() ? 1 : 0, Math.min(problem.mostLaunches(), launches));
    }
}
