package kessler.planner.api;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import kessler.kit.http.Caller;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Estimates of a leg's Δv on an even grid. None of them has been flown. */
public record LegMap(
        List<Double> departuresMjd2000,
        List<Double> durationsDays,

        @Schema(description = "A row for each departure, a column for each duration; null where there is no transfer")
        List<List<@Nullable Double>> estimatedDeltaVMps,

        @Schema(description = "On the same grid: the key of a rule that forbids the leg, reentry, no_transfer, or null")
        List<List<@Nullable String>> forbiddenBy,

        @Schema(description = "Whether the estimates include the first object's tow, weighted by its mass")
        boolean includesTow) {

    static LegMap of(MappedLeg leg, List<Double> departuresMjd2000, int durations, Caller caller) {
        double longestDays = leg.longestDays();
        List<Double> durationsDays = evenly(longestDays / durations, longestDays, durations);
        List<List<@Nullable Double>> rows = new ArrayList<>();
        List<List<@Nullable String>> forbiddenBy = new ArrayList<>();
        for (double departure : departuresMjd2000) {
            if (caller.isGone()) {
                throw new CancellationException();
            }
            List<@Nullable Double> row = new ArrayList<>();
            List<@Nullable String> obstacles = new ArrayList<>();
            MappedLeg.Departure start = leg.departing(departure);
            for (double days : durationsDays) {
                double estimateMps = leg.estimateMps(departure, departure + days);
                row.add(Double.isFinite(estimateMps) ? Double.valueOf(Math.rint(estimateMps * 10) / 10) : null);
                obstacles.add(start.forbiddenBy(departure + days, estimateMps).orElse(null));
            }
            rows.add(row);
            forbiddenBy.add(obstacles);
        }
        return new LegMap(departuresMjd2000, durationsDays, rows, forbiddenBy, leg.includesTow());
    }

    static List<Double> evenly(double first, double last, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> index == 0 ? first : last - (last - first) * (count - 1 - index) / (count - 1))
                .toList();
    }
}
