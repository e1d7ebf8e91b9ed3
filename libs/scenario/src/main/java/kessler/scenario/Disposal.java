package kessler.scenario;

import org.jspecify.annotations.Nullable;

/**
 * How an object or a servicer ends: its mean orbit after the last burn, and what follows.
 *
 * @param kitKg 0 if it has no kit
 * @param deltaVMps of that last burn, or of the last spiral, with no margin
 * @param startMjd2000 when the descent begins
 * @param reentryMjd2000 null where the descent is unchecked
 * @param casualtyRisk the expected casualties of an uncontrolled re-entry; null where the mass is not known
 * @param casualtyRiskAssumed whether that is the screening figure for its mass
 */
public record Disposal(
        double kitKg,
        double deltaVMps,
        double perigeeKm,
        double apogeeKm,
        boolean controlled,
        double startMjd2000,
        @Nullable Double reentryMjd2000,
        @Nullable Double casualtyRisk,
        boolean casualtyRiskAssumed,
        Rule rule) {
    /** The rule that it meets. */
    public enum Rule {
        CONTROLLED_REENTRY,
        DECAY,
        UNCHECKED
    }
}
