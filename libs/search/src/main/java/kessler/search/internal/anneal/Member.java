package kessler.search.internal.anneal;

import java.util.Comparator;
import java.util.List;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;

/**
 * A campaign of the population, between stages.
 *
 * @param launches those of the search's choosing; if there are no missions yet, how many routes to open
 * @param meanPrice how it has fared lately
 * @param best the cheapest that it was in the last stage
 * @param lossMeur the estimated loss of that, as the {@link kessler.search.internal.model.CostModel} counts it
 * @param lawful whether that keeps every limit
 */
record Member(
        int launches,
        List<Itinerary> missions,
        double meanPrice,
        List<PlannedMission> best,
        double bestPrice,
        double lossMeur,
        boolean lawful) {
    /** By the loss, then by the search's own price. What breaks a limit comes last. */
    static final Comparator<Member> BY_MERIT = Comparator.<Member, Boolean>comparing(member -> !member.lawful())
            .thenComparingDouble(Member::lossMeur)
            .thenComparingDouble(Member::bestPrice);

    static final Comparator<Member> BY_PRICE = Comparator.comparingDouble(Member::bestPrice);

    private static final double UNKNOWN = Double.MAX_VALUE;

    static Member empty(int launches) {
        return new Member(launches, List.of(), UNKNOWN, List.of(), UNKNOWN, UNKNOWN, false);
    }

    static Member of(SearchProblem problem, List<Itinerary> given) {
        List<Itinerary> missions =
                given.stream().flatMap(plan -> problem.adopted(plan).stream()).toList();
        return new Member(Launches.in(problem, missions), missions, UNKNOWN, List.of(), UNKNOWN, UNKNOWN, false);
    }

    /** A new list of these, best first. */
    static List<Member> ranked(List<Member> members) {
        return members.stream().sorted(BY_MERIT).toList();
    }

    /** A new start from the best that this one was, if it has been anything. */
    Member fromBest(SearchProblem problem) {
        return best.isEmpty() ? this : of(problem, bestItineraries());
    }

    List<Itinerary> bestItineraries() {
        return PlannedMission.itineraries(best);
    }

    boolean removesMost(SearchProblem problem) {
        return visits() >= 0.9 * problem.objects().size();
    }

    /** Of its best. */
    int visits() {
        return best.stream()
                .mapToInt(mission -> mission.itinerary().visits().size())
                .sum();
    }
}
