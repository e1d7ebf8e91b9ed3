package kessler.transfers.stress;

import java.util.List;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;

/**
 * How thorough a stress test is.
 *
 * @param flownStarts for how many of {@link #LATE_DAYS}, from the first, the samples at the two percentiles are flown. All
 *     others are estimated
 */
public record StressOptions(int samples, long seed, int flownStarts) {
    /** How late each mission starts, in turn. */
    public static final List<Integer> LATE_DAYS = List.of(0, 30, 90, 180);

    /** In fewer, no sample stands for the 95th percentile. */
    public static final int LEAST_SAMPLES = 20;

    public static final int MOST_SAMPLES = 2000;

    private static final int MOST_USUAL_SAMPLES = 200;

    /** Samples times objects removed: as many as leave time for the flights, in a minute on two cores. */
    private static final int CHEMICAL_VISITS = 2400;

    private static final int ELECTRIC_VISITS = 1000;

    /** The days of flight for which that minute has time. Flying takes longer the longer a mission lasts. */
    private static final double CHEMICAL_FLOWN_DAYS = 70 * 365.25;

    private static final double ELECTRIC_FLOWN_DAYS = 35 * 365.25;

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
        double days = missions.stream()
                .mapToDouble(mission -> mission.endMjd2000() - mission.startMjd2000())
                .sum();
        int samples = (rules.isElectric() ? ELECTRIC_VISITS : CHEMICAL_VISITS) / Math.max(1, objects);
        return new StressOptions(
                Math.max(LEAST_SAMPLES, Math.min(MOST_USUAL_SAMPLES, samples - samples % LEAST_SAMPLES)),
                seed,
                (int) Math.min(
                        LATE_DAYS.size(),
                        (rules.isElectric() ? ELECTRIC_FLOWN_DAYS : CHEMICAL_FLOWN_DAYS) / Math.max(1, 2 * days)));
    }
}
