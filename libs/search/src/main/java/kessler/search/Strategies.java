package kessler.search;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.search.internal.Strategy;
import kessler.search.internal.anneal.AnnealStrategy;
import kessler.search.internal.paper.PaperStrategy;

/** Every strategy, the default first. */
final class Strategies {
    static final List<Strategy> ALL = Stream.concat(Stream.of(new AnnealStrategy()), PaperStrategy.all().stream())
            .toList();

    private Strategies() {}

    static Strategy named(String name) {
        return ALL.stream()
                .filter(strategy -> strategy.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no strategy called '" + name + "'. Choose one of "
                        + ALL.stream().map(Strategy::name).collect(Collectors.joining(", "))));
    }
}
