package kessler.planner;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.time.Duration;
import java.util.OptionalInt;

/** Each value comes from the KESSLER_PLANNER_* variable of its name. */
@ConfigMapping(prefix = "planner")
public interface PlannerSettings {
    URI ephemerisUrl();

    URI validatorUrl();

    /** How many search tasks run at once in this replica. Unset, one for each core. */
    OptionalInt searchThreads();

    /** The longest that a job may ask for. A job with a step limit is stopped after this long. */
    Duration maxTime();

    /** How many jobs may wait for their start, over all replicas. */
    int maxQueued();

    /** How many jobs this replica runs at once. */
    int maxRunning();
}
