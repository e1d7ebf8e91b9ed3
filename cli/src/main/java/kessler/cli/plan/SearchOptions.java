package kessler.cli.plan;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.search.PlanRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to search, and for how long. */
final class SearchOptions {
    private static final Duration DEFAULT_TIME = Duration.ofMinutes(2);

    @Option(names = "--strategy", paramLabel = "NAME", description = "The search strategy (default: ${DEFAULT-VALUE}).")
    private String strategy = PlanRequest.DEFAULT_STRATEGY;

    @Option(names = "--param", paramLabel = "KEY=VALUE", description = "A parameter of the strategy. May be repeated.")
    private Map<String, Double> parameters = new LinkedHashMap<>();

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = TimeConverter.class,
            description = "Wall time of a plan, as in 90s, 10m or 1h30m (default: 2m).")
    private @Nullable Duration time;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "A step limit in place of --time. A seed then gives the same campaign on any workers.")
    private @Nullable Long steps;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    Duration time() {
        return time == null ? DEFAULT_TIME : time;
    }

    PlanRequest.Builder request(Catalogue catalogue, Rules rules) {
        parameters.forEach((key, value) -> {
            if (!Double.isFinite(value)) {
                throw new InputException("--param " + key + " is " + value + ". Give a finite number");
            }
        });
        rules.requireFits(catalogue);
        PlanRequest.Builder request = PlanRequest.of(catalogue, rules.datedFor(catalogue))
                .strategy(strategy)
                .parameters(parameters)
                .seed(seed)
                .timeLimit(time());
        if (steps == null) {
            return request;
        }
        if (time != null) {
            throw new InputException("--time and --steps are two ways to end the search. Give one of them");
        }
        if (steps < 1) {
            throw new InputException("--steps is " + steps + ". Give 1 or more");
        }
        return request.stepLimit(steps);
    }
}
