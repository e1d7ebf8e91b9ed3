package kessler.search.internal.anneal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import kessler.orbits.Itinerary;
import kessler.search.Candidate;
import kessler.search.LegCorrection;
import kessler.search.SearchResult;
import kessler.search.SearchTask;
import kessler.search.internal.Problem;
import kessler.search.internal.timing.Legs;

/**
 * A stretch of annealing, as a task for any worker.
 *
 * @param firm whether the limits on propellant and budget may not be crossed
 * @param reserve the share of the tank to leave unused
 * @param capMps the most that any leg is taken to cost
 */
record Slice(
        long iterations, double fromTemperature, double toTemperature, boolean firm, double reserve, double capMps) {
    static final String KIND = "anneal";
    static final double NO_CAP_MPS = 1e9;

    /**
     * A campaign between slices.
     *
     * @param island the campaigns that it competes with while legs are capped
     * @param launches how many routes to open, if there are no missions yet
     * @param meanPrice how it has fared lately
     * @param best the cheapest that it was in the last slice
     */
    record Member(
            int island,
            int launches,
            List<Itinerary> missions,
            double meanPrice,
            List<Candidate> best,
            double bestPrice) {
        static Member empty(int launches) {
            return new Member(launches, launches, List.of(), Double.MAX_VALUE, List.of(), Double.MAX_VALUE);
        }

        static Member of(List<Itinerary> missions) {
            return new Member(
                    missions.size(), missions.size(), missions, Double.MAX_VALUE, List.of(), Double.MAX_VALUE);
        }

        /** A new start from the best that this one was, if it has been anything. */
        Member fromBest() {
            return best.isEmpty() ? this : of(bestItineraries());
        }

        Member on(int otherIsland) {
            return new Member(otherIsland, launches, missions, meanPrice, best, bestPrice);
        }

        Member after(SearchResult result) {
            return new Member(
                    island,
                    launches,
                    itineraries(result.groups().get(0)),
                    number(result.figures(), "meanPrice"),
                    result.groups().get(1),
                    number(result.figures(), "bestPrice"));
        }

        List<Itinerary> bestItineraries() {
            return itineraries(best);
        }

        private static List<Itinerary> itineraries(List<Candidate> candidates) {
            return candidates.stream().map(Candidate::itinerary).toList();
        }
    }

    SearchTask task(Member member, long seed, List<LegCorrection> corrections) {
        Map<String, Double> parameters = Map.of(
                "launches", (double) member.launches(),
                "iterations", (double) iterations,
                "fromTemperature", fromTemperature,
                "toTemperature", toTemperature,
                "firm", firm ? 1.0 : 0.0,
                "reserve", reserve,
                "capMps", capMps);
        return new SearchTask(KIND, seed, parameters, member.missions(), List.of(), corrections);
    }

    static SearchResult run(Problem problem, SearchTask task) {
        Map<String, Double> parameters = task.parameters();
        Legs legs = problem.legs(1, number(parameters, "capMps"), task.corrections());
        Calendar calendar = task.itineraries().isEmpty()
                ? Calendar.empty(problem, legs, (int) number(parameters, "launches"))
                : Calendar.of(problem, legs, task.itineraries());
        Prices prices =
                new Prices(problem, legs.unitMps(), number(parameters, "firm") > 0, number(parameters, "reserve"));
        Annealer annealer =
                new Annealer(problem, legs, problem.legs(1, task.corrections()), calendar, prices, task.seed());
        annealer.run(
                (long) number(parameters, "iterations"),
                number(parameters, "fromTemperature"),
                number(parameters, "toTemperature"));
        return new SearchResult(
                List.of(annealer.current(), annealer.best()),
                Map.of("meanPrice", annealer.meanPrice(), "bestPrice", annealer.bestPrice()));
    }

    private static double number(Map<String, Double> numbers, String name) {
        return Objects.requireNonNull(numbers.get(name), name);
    }
}
