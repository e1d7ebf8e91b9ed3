package kessler.transfers.stress;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of a stress test.
 *
 * @param samples the worlds through which each mission went, for each of its starts
 * @param assumptions what was sampled and how the figures were found, in sentences
 */
public record StressReport(long seed, int samples, List<String> assumptions, List<StressedMission> missions) {
    /**
     * One mission.
     *
     * @param plannedMps its Δv as it was flown
     * @param budgetMps the same with the margin
     * @param propellantKg all that it carries
     * @param comeDown in how many samples all that it leaves to decay comes down in time; null where descents are unchecked
     */
    public record StressedMission(
            String file,
            List<Integer> debrisIds,
            double plannedMps,
            double budgetMps,
            double propellantKg,
            @Nullable Integer comeDown,
            List<StressedStart> starts) {}

    /**
     * A mission's samples, when it starts so many days late.
     *
     * @param p50 the median sample; null if that is one that cannot be flown
     * @param p95 the same for the 95th percentile
     * @param covered how many samples need no more propellant than the mission carries
     * @param unflyable how many cannot be flown within the rules. They rank as the dearest
     * @param reason the commonest cause of that; null if all can be flown
     */
    public record StressedStart(
            int lateDays,
            @Nullable Percentile p50,
            @Nullable Percentile p95,
            int covered,
            int unflyable,
            @Nullable String reason) {}

    /**
     * The sample at one percentile of Δv.
     *
     * @param propellantKg what it burns
     * @param covered whether the mission carries that much
     * @param flown true if it was flown with every burn, and false for an estimate
     */
    public record Percentile(double deltaVMps, double propellantKg, boolean covered, boolean flown) {}
}
