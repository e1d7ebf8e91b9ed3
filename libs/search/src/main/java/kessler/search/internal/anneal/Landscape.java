package kessler.search.internal.anneal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Legs;

/** What every anneal of one problem shares, and would take long to set up for a large one. Thread-safe. */
final class Landscape {
    private static final Cache<SearchProblem, Landscape> KEPT =
            Caffeine.newBuilder().weakKeys().build();

    final Panels panels;
    final RoughDeltaV rough;

    private Landscape(SearchProblem problem) {
        panels = new Panels(problem);
        Legs legs = Legs.of(problem, List.of());
        rough = new RoughDeltaV(legs.planes(), problem.objects().size(), legs.grid());
    }

    static Landscape of(SearchProblem problem) {
        return KEPT.get(problem, Landscape::new);
    }
}
