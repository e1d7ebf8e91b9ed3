package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.model.SearchProblem;

/**
 * Chooses the children of one generation. A {@link Splice} is far quicker than its anneal, so a child is
 * the most promising of several: it leaves few objects without a place, and is unlike every member.
 */
final class Mating {
    private static final Heuristics.Mating SETTINGS = HEURISTICS.mating();

    private final Splice splice;
    private final ToDoubleFunction<List<Itinerary>> distance;
    private final double ampleDistance;
    private final SplittableRandom random;

    private record Candidate(List<Itinerary> missions, double promise) {}

    /** @param radius the distance that survivors must keep */
    Mating(SearchProblem problem, List<Member> members, double radius, SplittableRandom random) {
        this.random = random;
        splice = new Splice(problem);
        distance = new Diversity(problem).distanceTo(members);
        ampleDistance = SETTINGS.ampleRadii() * radius;
    }

    /** The better of two. */
    Member parent(List<Member> ranked) {
        return ranked.get(Math.min(random.nextInt(ranked.size()), random.nextInt(ranked.size())));
    }

    /**
     * The host with a graft, and with a second if that is better, as when two planes change places. Where no splice gives
     * anything new, the host is just warmed and cooled again.
     */
    List<Itinerary> child(Member host, Supplier<Member> donors, int launches) {
        return best(host.bestItineraries(), donors, launches, SETTINGS.firstSplices())
                .map(first -> best(first.missions(), donors, launches, SETTINGS.secondSplices())
                        .filter(second -> second.promise() > first.promise())
                        .orElse(first)
                        .missions())
                .orElseGet(host::bestItineraries);
    }

    private Optional<Candidate> best(List<Itinerary> host, Supplier<Member> donors, int launches, int draws) {
        return Stream.generate(() -> splice.of(host, donors.get().bestItineraries(), launches, random))
                .limit(draws)
                .flatMap(Optional::stream)
                .map(missions -> new Candidate(missions, promise(missions)))
                .max(Comparator.comparingDouble(Candidate::promise));
    }

    /** In visits. */
    private double promise(List<Itinerary> missions) {
        int visits =
                missions.stream().mapToInt(mission -> mission.visits().size()).sum();
        return visits * (1 + SETTINGS.novelty() * Math.min(ampleDistance, distance.applyAsDouble(missions)));
    }
}
