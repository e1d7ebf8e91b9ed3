package kessler.validator.contest;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * The teams in the order of their best scores. Of two equal scores, the earlier ranks higher.
 *
 * @param revision rises with every change
 */
record Leaderboard(Contest contest, long revision, List<Standing> teams) {
    /** The last three components tell of the missions that stand now. */
    @Schema(name = "TeamStanding")
    record Standing(
            int rank,
            String id,
            String name,
            double bestScoreMeur,
            Instant bestAt,
            double scoreMeur,
            int missions,
            int removed) {}
}
