package kessler.messages.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Locale;
import kessler.scenario.Disposal;
import org.jspecify.annotations.Nullable;

/**
 * How an object or a servicer ends: its mean orbit after the last burn, and what follows.
 *
 * @param kitKg 0 if it has no kit
 * @param deltaVMps of that last burn, with no margin
 * @param reentryMjd2000 left out where the descent is unchecked
 * @param casualtyRisk the expected casualties of an uncontrolled re-entry; left out where the mass is not known
 * @param casualtyRiskAssumed whether that is only the screening figure for its mass
 * @param rule the one that it meets: controlled_reentry, decay, or unchecked for none
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DisposalView(
        double kitKg,
        double deltaVMps,
        double perigeeKm,
        double apogeeKm,
        boolean controlled,
        @Nullable Double reentryMjd2000,
        @Nullable Double lifetimeDays,
        @Nullable Double casualtyRisk,
        boolean casualtyRiskAssumed,
        String rule) {
    static DisposalView of(Disposal end) {
        Double reentryMjd2000 = end.reentryMjd2000();
        return new DisposalView(
                end.kitKg(),
                end.deltaVMps(),
                end.perigeeKm(),
                end.apogeeKm(),
                end.controlled(),
                reentryMjd2000,
                reentryMjd2000 == null ? null : Double.valueOf(reentryMjd2000 - end.startMjd2000()),
                end.casualtyRisk(),
                end.casualtyRiskAssumed(),
                end.rule().name().toLowerCase(Locale.ROOT));
    }
}
