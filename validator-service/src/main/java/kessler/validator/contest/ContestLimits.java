package kessler.validator.contest;

import io.smallrye.config.ConfigMapping;

/** Each limit comes from the KESSLER_VALIDATOR_* variable of its name. */
@ConfigMapping(prefix = "validator")
public interface ContestLimits {
    /** A team's submissions that may wait for their verdict. */
    int maxPending();

    /** A team's submissions in all. */
    int maxSubmissions();

    /** Open streams of leaderboards. */
    int maxWatchers();
}
