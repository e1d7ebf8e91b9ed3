package kessler.planner.work;

import static kessler.planner.work.AwaitedScores.SILENT_AFTER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import kessler.messages.CampaignScore;
import org.junit.jupiter.api.Test;

class AwaitedScoresTest {
    private long nowNs;
    private final AwaitedScores awaited = new AwaitedScores(() -> nowNs);
    private final CompletableFuture<CampaignScore> score = awaited.expect("job", "campaign");

    @Test
    void silenceCountsOnlyForAJobThatWaits() {
        nowNs += SILENT_AFTER.toNanos() - 1;
        assertThat(awaited.silence("job"::equals)).isEmpty();
        nowNs++;
        assertThat(awaited.silence("job"::equals)).contains(SILENT_AFTER);
        assertThat(awaited.silence("another job"::equals)).isEmpty();
        awaited.release(score);
        assertThat(awaited.silence("job"::equals)).isEmpty();
    }

    @Test
    void aSlowValidatorIsNotSilentUntilItsHeartbeatsStop() {
        nowNs += SILENT_AFTER.toNanos();
        awaited.heardOfAValidator();
        assertThat(awaited.silence("job"::equals)).isEmpty();
        nowNs += SILENT_AFTER.toNanos();
        assertThat(awaited.silence("job"::equals)).contains(SILENT_AFTER);
    }

    @Test
    void anotherCampaignsScoreIsASignOfLifeAndNoAnswer() {
        nowNs += SILENT_AFTER.toNanos();
        awaited.accept(new CampaignScore("another campaign", "job", true, 1, List.of()));
        assertThat(awaited.silence("job"::equals)).isEmpty();
        assertThat(score).isNotDone();
        awaited.accept(new CampaignScore("campaign", "job", true, 2, List.of()));
        assertThat(score.join().costMeur()).isEqualTo(2);
    }
}
