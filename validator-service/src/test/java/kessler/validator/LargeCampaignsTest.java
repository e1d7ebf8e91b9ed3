package kessler.validator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import kessler.kit.http.Caller;
import org.junit.jupiter.api.Test;

class LargeCampaignsTest {
    @Test
    void aCampaignIsScoredOnceAndOnlyWhileItsPlannerKeepsAsking() throws Exception {
        long silenceNanos = LargeCampaigns.MAX_SILENCE.toNanos();
        AtomicLong clockNanos = new AtomicLong();
        CompletableFuture<Caller> started = new CompletableFuture<>();
        CompletableFuture<Caller> startedAgain = new CompletableFuture<>();
        CompletableFuture<Caller> other = new CompletableFuture<>();
        CompletableFuture<Void> finish = new CompletableFuture<>();
        try (LargeCampaigns campaigns = new LargeCampaigns(clockNanos::get)) {
            campaigns.ask("a", planner -> {
                started.complete(planner);
                finish.join();
            });
            Caller planner = started.get(1, TimeUnit.MINUTES);
            clockNanos.addAndGet(silenceNanos);
            campaigns.ask("a", startedAgain::complete);
            campaigns.ask("b", other::complete);
            other.get(1, TimeUnit.MINUTES);
            clockNanos.addAndGet(silenceNanos);

            assertThat(startedAgain).isNotDone();
            assertThat(planner.isGone()).isFalse();
            clockNanos.incrementAndGet();
            assertThat(planner.isGone()).isTrue();
        } finally {
            finish.complete(null);
        }
    }
}
