package kessler.transfers.stress;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kessler.transfers.stress.StressReport.Percentile;
import kessler.transfers.stress.StressReport.StressedStart;
import org.jspecify.annotations.Nullable;

/** One mission's samples for one start, from the cheapest to the dearest. Those that cannot be flown come last. */
record Samples(PlannedMission mission, int lateDays, List<Sample> ranked) {
    private static final int MEDIAN = 50;
    private static final int HIGH = 95;

    static Samples of(PlannedMission mission, int lateDays, List<Sample> samples) {
        return new Samples(mission, lateDays, sorted(samples.stream()));
    }

    /**
     * These samples, with the two at the percentiles flown. Both keep their ranks, which estimates give well enough,
     * unless a flight fails or they have changed places.
     */
    Samples withPercentilesFlown() {
        Sample[] samples = ranked.toArray(Sample[]::new);
        List<Integer> ranks = Stream.of(MEDIAN, HIGH).map(this::rank).distinct().toList();
        List<Sample> flown = sorted(ranks.stream()
                .map(rank -> samples[rank] instanceof Sample.Timed timed ? mission.fly(timed) : samples[rank]));
        for (int index = 0; index < ranks.size(); index++) {
            samples[ranks.get(index)] = flown.get(index);
        }
        return new Samples(
                mission,
                lateDays,
                Stream.of(samples)
                        .sorted(Comparator.comparing(Sample.Unflyable.class::isInstance))
                        .toList());
    }

    StressedStart summary() {
        Map<String, Integer> reasons = new LinkedHashMap<>();
        int covered = 0;
        for (Sample sample : ranked) {
            if (sample instanceof Sample.Unflyable unflyable) {
                reasons.merge(unflyable.reason(), 1, Integer::sum);
            } else if (sample instanceof Sample.Timed timed && isCovered(timed)) {
                covered++;
            }
        }
        return new StressedStart(
                lateDays,
                percentile(MEDIAN),
                percentile(HIGH),
                covered,
                reasons.values().stream().mapToInt(Integer::intValue).sum(),
                reasons.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(null));
    }

    private @Nullable Percentile percentile(int percent) {
        return ranked.get(rank(percent)) instanceof Sample.Timed timed
                ? new Percentile(timed.deltaVMps(), timed.propellantKg(), isCovered(timed), timed.flown())
                : null;
    }

    /** The nearest rank, from 0, so that every percentile is a sample. */
    private int rank(int percent) {
        return (percent * ranked.size() + 99) / 100 - 1;
    }

    private boolean isCovered(Sample.Timed sample) {
        return sample.propellantKg() <= mission.propellantKg();
    }

    private static List<Sample> sorted(Stream<Sample> samples) {
        return samples.sorted(Comparator.comparingDouble(Sample::deltaVMps)).toList();
    }
}
