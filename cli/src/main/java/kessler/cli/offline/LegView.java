package kessler.cli.offline;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import kessler.messages.view.BurnView;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import org.jspecify.annotations.Nullable;

/**
 * A leg as the commands print it. The epochs are those flown or, if it failed, those asked for.
 *
 * @param budgetMps that of the whole mission that holds the leg, under the earth model
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record LegView(
        int from,
        int to,
        boolean flown,
        double departureMjd2000,
        double arrivalMjd2000,
        @Nullable Double deltaVMps,
        @Nullable Double launchMassKg,
        @Nullable Double lowestAltitudeKm,
        Mission.@Nullable Budget budgetMps,
        List<BurnView> burns,
        @Nullable String reason,
        double seconds) {

    static LegView of(LegRequest request, LegAttempt attempt) {
        int from = request.from().id();
        int to = request.to().id();
        if (attempt instanceof LegAttempt.Valid valid) {
            var leg = kessler.messages.view.LegView.allOf(valid.mission(), valid.rules())
                    .get(0);
            return new LegView(
                    from,
                    to,
                    true,
                    leg.departureMjd2000(),
                    leg.arrivalMjd2000(),
                    leg.deltaVMps(),
                    valid.mission().launchMassKg(),
                    leg.lowestAltitudeKm(),
                    valid.mission().model() == Model.EARTH
                            ? valid.mission().budget(valid.rules().get(RuleKey.DV_MARGIN))
                            : null,
                    leg.burns(),
                    null,
                    attempt.seconds());
        }
        String reason = ((LegAttempt.Failed) attempt).reason();
        return new LegView(
                from,
                to,
                false,
                request.departureMjd2000(),
                request.arrivalMjd2000(),
                null,
                null,
                null,
                null,
                List.of(),
                reason,
                attempt.seconds());
    }
}
