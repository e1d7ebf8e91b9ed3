package kessler.validator.contest;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import kessler.scoring.Failure;
import kessler.scoring.MissionReport;
import kessler.scoring.MissionSummary;
import org.jspecify.annotations.Nullable;

/**
 * A mission that a team has sent, and what became of it.
 *
 * @param replaces the submissions that go if this one is accepted
 * @param reason why it was refused; otherwise empty
 * @param summary null until it is judged, and for a file that cannot be read
 */
record Submission(
        String id,
        String file,
        Instant receivedAt,
        double baseCostMeur,
        Status status,
        List<String> replaces,
        String reason,
        List<Failure> failures,
        @Nullable MissionSummary summary) {

    /** Only an accepted mission counts in the team's score. */
    public enum Status {
        PENDING,
        ACCEPTED,
        INVALID,
        CONFLICTING,
        WITHDRAWN,
        REPLACED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The report of an accepted mission. Its name has the id in it, since a team's files may all have one name. */
    MissionReport report() {
        return new MissionReport(file + " (submission " + id + ")", failures, summary);
    }
}
