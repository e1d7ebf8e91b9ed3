package kessler.search.internal.anneal;

import java.util.Comparator;
import java.util.List;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.PlannedMission;
import kessler.search.internal.model.SearchProblem;

/**
 * A campaign of the population, between stages.
 *
 * @param island the campaigns that it competes with while legs are capped
 * @param launches how many routes to open, if there are no missions yet
 * @param meanPrice how it has fared lately
 * @param best the cheapest that it was in the last stage
 * @param costMeur the estimated cost of that, as the rules count it
 * @param lawful whether that keeps every limit
 */
record Member(
        int island,
        int launches,
        List<Itinerary> missions,
        double meanPrice,
        List<PlannedMission> best,
        double bestPrice,
        double costMeur,
        boolean lawful) {
    /** By the cost that the rules count, then by the search's own price. What breaks a limit comes last. */
    static final Comparator<Member> BY_MERIT = Comparator.<Member, Boolean>comparing(member -> !member.lawful())
            .thenComparingDouble(Member::costMeur)
            .thenComparingDouble(Member::bestPrice);

    private static final double UNKNOWN = Double.MAX_VALUE;

    static Member empty(int launches) {
        return new Member(launches, launches, List.of(), UNKNOWN, List.of(), UNKNOWN, UNKNOWN, false);
    }

    static Member of(SearchProblem problem, List<Itinerary> missions) {
        int launches = Launches.in(problem, missions);
        return new Member(launches, launches, missions, UNKNOWN, List.of(), UNKNOWN, UNKNOWN, false);
    }

    /** A new list of these, best first. */
    static List<Member> ranked(List<Member> members) {
        return members.stream().sorted(BY_MERIT).toList();
    }

    /** A new start from the best that this one was, if it has been anything. */
    Member fromBest(SearchProblem problem) {
        return best.isEmpty() ? this : of(problem, bestItineraries());
    }

    Member on(int otherIsland) {
        return new Member(otherIsland, launches, missions, meanPrice, best, bestPrice, costMeur, lawful);
    }

    List<Itinerary> bestItineraries() {
        return PlannedMission.itineraries(best);
    }
}
