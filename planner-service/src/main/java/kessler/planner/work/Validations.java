package kessler.planner.work;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import kessler.kit.kafka.Outbox;
import kessler.messages.CampaignPart;
import kessler.messages.CampaignScore;
import kessler.messages.MissionText;
import kessler.messages.ProblemRef;
import kessler.messages.Topics;
import org.jboss.logging.Logger;

/** Sends campaigns to the validator, and waits for its scores. */
@Singleton
public class Validations {
    private static final Logger LOG = Logger.getLogger(Validations.class);
    private static final long FIRST_PATIENCE_NS = TimeUnit.SECONDS.toNanos(5);
    private static final long MAX_PATIENCE_NS = TimeUnit.SECONDS.toNanos(15);

    private final Map<String, CompletableFuture<CampaignScore>> awaited = new ConcurrentHashMap<>();
    private final Outbox outbox;

    Validations(Outbox outbox) {
        this.outbox = outbox;
    }

    /** Asks until there is an answer, or until {@code abandon} says to stop. */
    @SuppressWarnings("FutureReturnValueIgnored") // a part that fails to go out is sent again with the rest
    public Optional<CampaignScore> score(
            String jobId, ProblemRef problem, List<MissionText> missions, BooleanSupplier abandon) {
        List<CampaignPart> parts = CampaignPart.split(jobId, problem, missions);
        String campaignId = parts.get(0).campaignId();
        CompletableFuture<CampaignScore> score = new CompletableFuture<>();
        awaited.put(campaignId, score);
        try {
            for (int round = 1; !score.isDone() && !abandon.getAsBoolean(); round++) {
                if (round > 1) {
                    LOG.info("The validator has not answered yet; asking again");
                }
                parts.forEach(part -> outbox.send(Topics.CAMPAIGNS, part.key(), part));
                long againNs = System.nanoTime() + Math.min(round * FIRST_PATIENCE_NS, MAX_PATIENCE_NS);
                Waiting.until(score, () -> System.nanoTime() - againNs > 0 || abandon.getAsBoolean());
            }
            return Waiting.ifCome(score);
        } finally {
            awaited.remove(campaignId, score);
        }
    }

    /** Takes a score. One that is a duplicate, or another replica's, is ignored. */
    void accept(CampaignScore score) {
        CompletableFuture<CampaignScore> waiting = awaited.get(score.campaignId());
        if (waiting != null) {
            waiting.complete(score);
        }
    }
}
