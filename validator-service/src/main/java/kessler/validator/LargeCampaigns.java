package kessler.validator;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import kessler.kit.http.Caller;
import kessler.kit.work.DaemonThreads;
import org.jboss.logging.Logger;

/**
 * Scores large campaigns beside the channel, so that small ones pass them. A planner asks again until it has its
 * score. So a campaign that finds no room, or fails, is dropped, and one that nobody asks for any more is given up.
 */
final class LargeCampaigns implements AutoCloseable {
    /** Four times the longest pause of a planner that waits. */
    static final Duration MAX_SILENCE = Duration.ofSeconds(60);

    private static final Logger LOG = Logger.getLogger(LargeCampaigns.class);
    private static final int THREADS = 2;
    private static final int MAX_WAITING = 16;

    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, new DaemonThreads("large-campaign"));
    private final Map<String, Long> lastAskedNanos = new ConcurrentHashMap<>();
    private final LongSupplier clockNanos;

    LargeCampaigns(LongSupplier clockNanos) {
        this.clockNanos = clockNanos;
    }

    /** Queues the scoring, unless that of the same campaign is queued or under way. */
    synchronized void ask(String campaignId, Consumer<Caller> scoring) {
        long nowNanos = clockNanos.getAsLong();
        if (lastAskedNanos.replace(campaignId, nowNanos) == null && lastAskedNanos.size() < THREADS + MAX_WAITING) {
            lastAskedNanos.put(campaignId, nowNanos);
            threads.execute(() -> run(campaignId, scoring));
        }
    }

    private void run(String campaignId, Consumer<Caller> scoring) {
        try {
            scoring.accept(() -> threads.isShutdown() || isForsaken(campaignId));
        } catch (CancellationException e) {
            LOG.info("A campaign is given up, because nobody waits for its score");
        } catch (RuntimeException e) {
            LOG.warn("A campaign has no score until it is sent again", e);
        } finally {
            lastAskedNanos.remove(campaignId);
        }
    }

    private boolean isForsaken(String campaignId) {
        Long askedNanos = lastAskedNanos.get(campaignId);
        return askedNanos == null || clockNanos.getAsLong() - askedNanos > MAX_SILENCE.toNanos();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
