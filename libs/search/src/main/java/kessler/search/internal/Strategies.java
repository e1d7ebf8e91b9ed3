package kessler.search.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.search.internal.anneal.AnnealStrategy;
import kessler.search.internal.paper.PaperStrategy;

/** Every strategy, the default first. */
public final class Strategies {
    public static final List<Strategy> ALL = Stream.concat(
                    Stream.of(new AnnealStrategy()), PaperStrategy.all().stream())
            .toList();

    private Strategies() {}

    public static Strategy named(String name) {
        return ALL.stream()
                .filter(strategy -> strategy.info().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no strategy called '" + name + "'. Choose one of "
                        + ALL.stream().map(strategy -> strategy.info().name()).collect(Collectors.joining(", "))));
    }

    public static Strategy.Routine routine(String kind) {
        return ALL.stream()
                .flatMap(strategy -> strategy.routines().entrySet().stream())
                .filter(entry -> entry.getKey().equals(kind))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no search task of kind '" + kind + "'. Run the same release on every planner"))
                .getValue();
    }
}
