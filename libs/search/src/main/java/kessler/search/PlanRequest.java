package kessler.search;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.search.internal.anneal.AnnealStrategy;
import kessler.search.job.Checkpoint;
import org.jspecify.annotations.Nullable;

/** What to plan, how and for how long. Immutable. */
public final class PlanRequest {
    public static final String DEFAULT_STRATEGY = AnnealStrategy.NAME;

    private final Catalogue catalogue;
    private final Rules rules;
    private final String strategy;
    private final Map<String, Double> parameters;
    private final long seed;
    private final Duration timeLimit;
    private final OptionalLong stepLimit;
    private final List<Mission> startFrom;
    private final @Nullable Checkpoint checkpoint;
    private final LongSupplier clockNs;

    private PlanRequest(Builder builder) {
        catalogue = builder.catalogue;
        rules = builder.rules;
        strategy = builder.strategy;
        parameters = builder.parameters;
        seed = builder.seed;
        timeLimit = builder.timeLimit;
        stepLimit = builder.stepLimit;
        startFrom = builder.startFrom;
        checkpoint = builder.checkpoint;
        clockNs = builder.clockNs;
    }

    public static Builder of(Catalogue catalogue, Rules rules) {
        return new Builder(catalogue, rules);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Rules rules() {
        return rules;
    }

    public String strategy() {
        return strategy;
    }

    public Map<String, Double> parameters() {
        return parameters;
    }

    public long seed() {
        return seed;
    }

    /** The wall time from the call to its return, flight included. Ignored where there is a step limit. */
    public Duration timeLimit() {
        return timeLimit;
    }

    /** With a step limit no clock is read, so a seed gives the same campaign on any number of workers. */
    public OptionalLong stepLimit() {
        return stepLimit;
    }

    /**
     * An earlier campaign whose search is to go on. If it is valid under these rules, the result is no worse. If it no
     * longer meets its objects, or {@link PlanObserver#flown} refuses it, its orders are given new dates and flown again.
     * Only the observer checks every rule, so give a job that starts from one an observer that validates.
     */
    public List<Mission> startFrom() {
        return startFrom;
    }

    /** Where an interrupted run of this same request had got to. The time limit is then the time that is left. */
    public Optional<Checkpoint> checkpoint() {
        return Optional.ofNullable(checkpoint);
    }

    LongSupplier clockNs() {
        return clockNs;
    }

    /** Starts from the default strategy, seed 1 and two minutes. */
    public static final class Builder {
        private final Catalogue catalogue;
        private final Rules rules;
        private String strategy = DEFAULT_STRATEGY;
        private Map<String, Double> parameters = Map.of();
        private long seed = 1;
        private Duration timeLimit = Duration.ofMinutes(2);
        private OptionalLong stepLimit = OptionalLong.empty();
        private List<Mission> startFrom = List.of();
        private @Nullable Checkpoint checkpoint;
        private LongSupplier clockNs = System::nanoTime;

        private Builder(Catalogue catalogue, Rules rules) {
            this.catalogue = catalogue;
            this.rules = rules;
        }

        public Builder strategy(String name) {
            strategy = name;
            return this;
        }

        public Builder parameters(Map<String, Double> values) {
            parameters = Map.copyOf(values);
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder timeLimit(Duration value) {
            timeLimit = value;
            return this;
        }

        public Builder stepLimit(long steps) {
            stepLimit = OptionalLong.of(steps);
            return this;
        }

        public Builder startFrom(List<Mission> missions) {
            startFrom = List.copyOf(missions);
            return this;
        }

        public Builder checkpoint(Checkpoint value) {
            checkpoint = value;
            return this;
        }

        /** What the time limit is measured by, in place of {@link System#nanoTime}. */
        public Builder clockNs(LongSupplier value) {
            clockNs = value;
            return this;
        }

        public PlanRequest build() {
            return new PlanRequest(this);
        }
    }
}
