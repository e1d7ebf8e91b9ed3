package kessler.planner.store;

import java.util.List;
import java.util.Locale;

/** Where a plan is in its life. It only ever moves down this list. */
public sealed interface PlanState {
    List<String> LABELS = List.of("queued", "running", "stopping", "finished", "stopped", "failed");

    /** The state's name in the database and over REST. */
    default String label() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    record Queued() implements PlanState {}

    record Running() implements PlanState {}

    /** It was told to stop; with {@code now}, without flying its latest plan. */
    record Stopping(boolean now) implements PlanState {}

    /** A final state. */
    sealed interface Ended extends PlanState {}

    record Finished() implements Ended {}

    record Stopped() implements Ended {}

    record Failed(String error) implements Ended {}
}
