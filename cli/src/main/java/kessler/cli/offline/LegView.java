package kessler.cli.offline;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import kessler.orbits.Epochs;
import kessler.orbits.export.OrbitFrame;
import kessler.transfers.Burn;
import kessler.transfers.Leg;
import org.jspecify.annotations.Nullable;

/** A leg as the commands print it. The epochs are those flown or, if it failed, those asked for. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record LegView(
        int from,
        int to,
        boolean flown,
        double departureMjd2000,
        double arrivalMjd2000,
        @Nullable Double deltaVMps,
        @Nullable Double launchMassKg,
        List<BurnView> burns,
        @Nullable String reason,
        double seconds) {

    record BurnView(
            double epochMjd2000,
            String utc,
            double deltaVMps,
            double radialMps,
            double alongTrackMps,
            double crossTrackMps) {
        static BurnView of(Burn burn) {
            OrbitFrame parts = OrbitFrame.of(burn.before(), burn.deltaVMps());
            return new BurnView(
                    burn.epochMjd2000(),
                    Epochs.toUtc(burn.epochMjd2000()),
                    burn.deltaVMps().getNorm(),
                    parts.radial(),
                    parts.alongTrack(),
                    parts.crossTrack());
        }
    }

    static LegView of(LegRequest request, LegAttempt attempt) {
        int from = request.from().id();
        int to = request.to().id();
        if (attempt instanceof LegAttempt.Valid valid) {
            Leg leg = valid.leg();
            List<BurnView> burns = leg.burns().stream().map(BurnView::of).toList();
            return new LegView(
                    from,
                    to,
                    true,
                    leg.departureMjd2000(),
                    leg.arrivalMjd2000(),
                    leg.deltaVMps(),
                    valid.mission().launchMassKg(),
                    burns,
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
                List.of(),
                reason,
                attempt.seconds());
    }
}
