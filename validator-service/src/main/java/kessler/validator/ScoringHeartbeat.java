package kessler.validator;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import kessler.kit.Background;
import kessler.kit.http.Caller;
import kessler.kit.kafka.Outbox;
import kessler.messages.Topics;
import kessler.messages.WorkerStatus;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/**
 * Tells the planners which campaigns are being scored, so that they can tell a slow validator from one that hangs. It
 * leaves out a scoring that makes no progress, and the service then turns unready.
 */
@Default
@Readiness
@Singleton
class ScoringHeartbeat implements HealthCheck {
    static final Duration STUCK_AFTER = Duration.ofMinutes(1);

    private final String workerId = UUID.randomUUID().toString();
    private final Background heart = new Background("scoring-heartbeat");
    private final Map<String, Long> lastProgressNs = new ConcurrentHashMap<>();
    private final Outbox outbox;

    ScoringHeartbeat(Outbox outbox) {
        this.outbox = outbox;
    }

    /** Runs a scoring, which shows its progress by asking now and then whether its planner is gone. */
    <T> T during(String campaignId, Caller planner, Function<Caller, T> scoring) {
        progressed(campaignId, System.nanoTime());
        try {
            return scoring.apply(() -> {
                progressed(campaignId, System.nanoTime());
                return planner.isGone();
            });
        } finally {
            lastProgressNs.remove(campaignId);
        }
    }

    void progressed(String campaignId, long atNs) {
        lastProgressNs.put(campaignId, atNs);
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named("scoring").up();
        if (lastProgressNs.values().stream().anyMatch(ScoringHeartbeat::isStuck)) {
            response.down().withData("reason", "a scoring has made no progress for " + STUCK_AFTER.toSeconds() + " s");
        }
        return response.build();
    }

    private static boolean isStuck(long progressNs) {
        return System.nanoTime() - progressNs > STUCK_AFTER.toNanos();
    }

    private void beat() {
        List<String> campaignIds = lastProgressNs.entrySet().stream()
                .filter(scoring -> !isStuck(scoring.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        if (!campaignIds.isEmpty()) {
            outbox.deliver(
                    Topics.WORKERS,
                    List.of(new WorkerStatus(workerId, Topics.CAMPAIGNS, List.of(), campaignIds.size(), campaignIds)));
        }
    }

    void start(@Observes StartupEvent event) {
        heart.repeat(WorkerStatus.PERIOD, this::beat);
    }

    void stop(@Observes ShutdownEvent event) {
        heart.close();
    }
}
