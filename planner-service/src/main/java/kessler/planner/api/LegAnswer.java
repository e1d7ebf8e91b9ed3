package kessler.planner.api;

import kessler.messages.view.LegView;
import kessler.messages.view.Track;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A flown leg, or the reason why there is none. */
public record LegAnswer(
        boolean flown,
        @Schema(nullable = true) @Nullable String reason,
        @Schema(nullable = true) @Nullable LegView leg,
        @Schema(nullable = true) @Nullable Track track,

        @Schema(description = "The leg as a mission file of two debris", nullable = true) @Nullable
        String mission) {

    static LegAnswer of(String missionText, Rules rules) {
        Mission mission = MissionFile.parse(missionText, "the flown leg");
        return new LegAnswer(true, null, LegView.allOf(mission, rules).get(0), Track.of(mission, 0), missionText);
    }

    static LegAnswer infeasible(String reason) {
        return new LegAnswer(false, reason, null, null, null);
    }
}
