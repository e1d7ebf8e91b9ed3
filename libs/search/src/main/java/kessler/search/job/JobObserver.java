package kessler.search.job;

import java.util.List;
import java.util.Map;
import kessler.orbits.Mission;

/** Follows a running job, and may stop it. All but {@link #stopRequested} are called on the job's own thread. */
public interface JobObserver {
    /** The search's best campaign so far. Its cost is an estimate. */
    default void estimated(String phase, double estimatedCostMeur, int launches, int removed) {}

    /**
     * A flown campaign, in order of launch, that is better than every one accepted before: it serves the rules'
     * objective better or, with a servicer in orbit, as well and with less Δv.
     *
     * @return whether it is accepted; a validator's verdict belongs here
     */
    default boolean flown(List<Mission> missions) {
        return true;
    }

    /** The figures of {@code PlanResult} so far, after each step, and each mission that is flown or validated. */
    default void worked(Map<String, Double> figures) {}

    default void checkpoint(Checkpoint checkpoint) {}

    /** Once this is true, the job spends a few seconds flying its best plan, and ends. */
    default boolean stopRequested() {
        return false;
    }
}
