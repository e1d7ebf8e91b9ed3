package kessler.search.internal.anneal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Legs;

/** What every anneal of one problem shares, and would take long to set up for a large one. Thread-safe. */
final class Landscape {
    private static final Cache<SearchProblem, Landscape> KEPT =
            Caffeine.newBuilder().weakKeys().build();

    final Panels panels;
    private final int objects;
    private final Map<Float, RoughDeltaV> guesses = new ConcurrentHashMap<>();

    private Landscape(SearchProblem problem) {
        panels = new Panels(problem);
        objects = problem.objects().size();
    }

    static Landscape of(SearchProblem problem) {
        return KEPT.get(problem, Landscape::new);
    }

    RoughDeltaV rough(Legs legs) {
        return guesses.computeIfAbsent(
                RoughDeltaV.farMps(legs.capMps()),
                farMps -> new RoughDeltaV(legs.planes(), objects, legs.grid(), farMps));
    }
}
