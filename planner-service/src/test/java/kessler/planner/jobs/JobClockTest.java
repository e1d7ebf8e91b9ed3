package kessler.planner.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import kessler.planner.store.PlanSpec;
import kessler.planner.store.PlanState;
import kessler.planner.store.Progress;
import kessler.planner.store.StoredPlan;
import org.junit.jupiter.api.Test;

class JobClockTest {
    private static final Duration MAX_TIME = Duration.ofHours(1);

    private long nowNs = 123;

    private JobClock clock(Double timeLimitSeconds, double spentSeconds, int attempt) {
        PlanSpec spec =
                new PlanSpec("", "", 1, "", Map.of(), 1, timeLimitSeconds, timeLimitSeconds == null ? 5L : null);
        Progress progress = new Progress(spentSeconds, "", null, Map.of(), null);
        StoredPlan claim = new StoredPlan(
                "id", spec, 0, new PlanState.Running(), progress, null, attempt, Instant.EPOCH, null, null);
        return new JobClock(claim, MAX_TIME, () -> nowNs);
    }

    private void pass(Duration time) {
        nowNs += time.toNanos();
    }

    @Test
    void aResumedJobGetsTheTimeThatIsLeftOrEnoughToFinish() {
        assertThat(clock(3.0, 0, 1).timeLeft()).hasSeconds(3);
        assertThat(clock(100.0, 40, 2).timeLeft()).hasSeconds(60);
        assertThat(clock(100.0, 104, 2).timeLeft()).isEqualTo(JobClock.SHORTEST_RESUMPTION);
    }

    @Test
    void anOverdueJobIsCutOffSoonerOnceItHasACampaign() {
        JobClock clock = clock(100.0, 0, 1);
        pass(JobClock.GRACE.plusSeconds(100));
        assertThat(clock.isCutOff()).isFalse();
        clock.noteBest();
        assertThat(clock.isCutOff()).isTrue();
        assertThat(clock.isStopping()).isFalse();
    }

    @Test
    void theGraceOfAStopRunsFromTheFirstRequest() {
        JobClock clock = clock(1000.0, 0, 1);
        clock.obey(new PlanState.Stopping(false));
        pass(JobClock.GRACE_WITH_NOTHING_TO_SHOW.minusSeconds(1));
        clock.obey(new PlanState.Stopping(false));
        assertThat(clock.isStopping()).isTrue();
        assertThat(clock.isCutOff()).isFalse();
        pass(Duration.ofSeconds(1));
        assertThat(clock.isCutOff()).isTrue();
    }

    @Test
    void aStopForNowHasNoGrace() {
        JobClock clock = clock(1000.0, 0, 1);
        clock.obey(new PlanState.Stopping(true));
        assertThat(clock.isCutOff()).isTrue();
    }

    @Test
    void aStepLimitDoesNotEscapeTheLimitOnTime() {
        JobClock clock = clock(null, 0, 1);
        assertThat(clock.isStopping()).isFalse();
        pass(MAX_TIME);
        assertThat(clock.isStopping()).isTrue();
    }
}
