package kessler.planner.store;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far a job has got.
 *
 * @param elapsedSeconds the time for which it has run, over all attempts
 * @param warning what holds the job up just now, if anything does
 */
public record Progress(
        double elapsedSeconds,
        String phase,
        @Nullable Standing estimated,
        Map<String, Double> figures,
        @Nullable String warning) {
    static final Progress NONE = new Progress(0, "", null, Map.of(), null);
}
