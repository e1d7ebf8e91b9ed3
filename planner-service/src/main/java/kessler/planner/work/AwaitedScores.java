package kessler.planner.work;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import kessler.messages.CampaignScore;
import kessler.messages.WorkerStatus;

/**
 * The campaigns that wait for a score, and what has been heard of the validators. One that is slow sends heartbeats
 * while it scores; one that hangs, or has died, sends nothing. Thread-safe.
 */
final class AwaitedScores {
    /** Longer than Kafka takes to give a dead validator's partitions to another. */
    static final Duration SILENT_AFTER = WorkerStatus.PERIOD.multipliedBy(10);

    private final LongSupplier clockNs;
    private final Map<String, Awaited> awaited = new HashMap<>();

    private static final class Awaited {
        final String jobId;
        final CompletableFuture<CampaignScore> score = new CompletableFuture<>();

        /** When a validator last gave any sign; at first, when the campaign was sent. */
        long heardNs;

        Awaited(String jobId, long nowNs) {
            this.jobId = jobId;
            heardNs = nowNs;
        }
    }

    AwaitedScores(LongSupplier clockNs) {
        this.clockNs = clockNs;
    }

    /** Every call must be matched by one to {@link #release}. */
    synchronized CompletableFuture<CampaignScore> expect(String jobId, String campaignId) {
        Awaited entry = new Awaited(jobId, clockNs.getAsLong());
        awaited.put(campaignId, entry);
        return entry.score;
    }

    @SuppressWarnings("ReferenceEquality") // A future is known by its identity.
    synchronized void release(CompletableFuture<CampaignScore> score) {
        awaited.values().removeIf(entry -> entry.score == score);
    }

    /** Takes a score. One that is a duplicate, or another replica's, is only a sign of life. */
    synchronized void accept(CampaignScore score) {
        heardOfAValidator();
        Awaited answered = awaited.get(score.campaignId());
        if (answered != null) {
            answered.score.complete(score);
        }
    }

    synchronized void heardOfAValidator() {
        awaited.values().forEach(entry -> entry.heardNs = clockNs.getAsLong());
    }

    /** How long these jobs have waited with no sign of a validator, if that is too long. */
    synchronized Optional<Duration> silence(Predicate<String> jobIds) {
        return awaited.values().stream()
                .filter(entry -> jobIds.test(entry.jobId))
                .map(entry -> Duration.ofNanos(clockNs.getAsLong() - entry.heardNs))
                .filter(silence -> silence.compareTo(SILENT_AFTER) >= 0)
                .max(Duration::compareTo);
    }
}
