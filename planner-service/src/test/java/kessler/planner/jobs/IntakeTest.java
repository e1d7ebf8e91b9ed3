package kessler.planner.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import kessler.planner.store.PlanSpec;
import kessler.planner.store.PlanState;
import kessler.planner.store.Progress;
import kessler.planner.store.StoredPlan;
import org.junit.jupiter.api.Test;

class IntakeTest {
    private final Intake intake = new Intake(3, 1000);
    private final StoredPlan first = plan("first", 400);
    private final StoredPlan second = plan("second", 400);
    private final StoredPlan middling = plan("middling", 200);
    private final StoredPlan small = plan("small", 10);

    private static StoredPlan plan(String id, long memoryBytes) {
        return new StoredPlan(
                id,
                new PlanSpec("", "hash", 1, "anneal", Map.of(), 1, 1.0, null),
                memoryBytes,
                new PlanState.Queued(),
                new Progress(0, "", null, Map.of(), null),
                null,
                0,
                Instant.EPOCH,
                null,
                null);
    }

    @Test
    void aLargePlanWaitsForMemoryAndOnlySmallOnesPassIt() {
        assertThat(intake.next(List.of(second, middling), List.of(first))).isEmpty();
        assertThat(intake.next(List.of(second, middling, small), List.of(first)))
                .contains(small);
        assertThat(intake.next(List.of(middling, second), List.of(first, small)))
                .contains(middling);
        assertThat(intake.next(List.of(second, small), List.of())).contains(second);
    }

    @Test
    void aPlanThatNeedsMoreThanTheHeapIsTheOnlyLargeOne() {
        StoredPlan huge = plan("huge", 5000);
        assertThat(intake.next(List.of(huge), List.of(middling))).isEmpty();
        assertThat(intake.next(List.of(huge), List.of(small))).contains(huge);
        assertThat(intake.next(List.of(middling, small), List.of(huge))).contains(small);
    }

    @Test
    void noPlanIsTakenUpTwiceOrBeyondTheNumberAllowed() {
        assertThat(intake.next(List.of(small), List.of(small))).isEmpty();
        assertThat(intake.next(List.of(small), List.of(plan("a", 1), plan("b", 1), plan("c", 1))))
                .isEmpty();
    }
}
