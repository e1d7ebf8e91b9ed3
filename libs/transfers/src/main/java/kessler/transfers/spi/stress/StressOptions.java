package kessler.transfers.spi.stress;

import java.util.List;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;

/**
 * How thorough a stress test is.
 *
 * @param fly whether the samples at the two percentiles are flown. The others are always estimated
 */
public record StressOptions(int samples, long seed, boolean fly) {
    /** In fewer, no sample stands for the 95th percentile. */
    public static final int LEAST_SAMPLES = 20;

    public static final int MOST_SAMPLES = 2000;

    private static final int MOST_USUAL_SAMPLES = 200;

    /** Samples times objects removed: as many as leave time for the flights, in a minute on two cores. */
    private static final int CHEMICAL_VISITS = 2400;

    private static final int ELECTRIC_VISITS = 600;

    /** The largest chemical campaign whose percentiles can be flown in that minute. */
    private static final int MOST_OBJECTS_FLOWN = 40;

    public StressOptions {
        if (samples < LEAST_SAMPLES || samples > MOST_SAMPLES) {
            throw new InputException(
                    "samples is " + samples + ". Give a number from " + LEAST_SAMPLES + " to " + MOST_SAMPLES);
        }
    }

    /** Sized by the campaign and never by the clock, so that a seed gives the same report on any machine. */
    public static StressOptions usualFor(Rules rules, List<Mission> missions, long seed) {
        int objects = missions.stream()
                .mapToInt(mission -> mission.itinerary().visits().size())
                .sum();
        int samples = (rules.isElectric() ? ELECTRIC_VISITS : CHEMICAL_VISITS) / Math.max(1, objects);
        return new StressOptions(
                Math.max(LEAST_SAMPLES, Math.min(MOST_USUAL_SAMPLES, samples - samples % LEAST_SAMPLES)),
                seed,
                !rules.isElectric() && objects <= MOST_OBJECTS_FLOWN);
    }
}
