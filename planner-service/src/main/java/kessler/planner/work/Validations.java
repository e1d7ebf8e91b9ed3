package kessler.planner.work;

import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import kessler.kit.kafka.Outbox;
import kessler.messages.CampaignPart;
import kessler.messages.CampaignScore;
import kessler.messages.MissionText;
import kessler.messages.ProblemRef;
import kessler.messages.Topics;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** Sends campaigns to the validator, and waits for its scores. The planner is unready while it waits in vain. */
@Default
@Readiness
@Singleton
public class Validations implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(Validations.class);
    private static final long FIRST_PATIENCE_NS = TimeUnit.SECONDS.toNanos(5);
    private static final long MAX_PATIENCE_NS = TimeUnit.SECONDS.toNanos(15);

    private final AwaitedScores awaited = new AwaitedScores(System::nanoTime);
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
        CompletableFuture<CampaignScore> score = awaited.expect(jobId, campaignId);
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
            awaited.release(score);
        }
    }

    /** A sentence for the plan's status, while its campaign waits and no validator gives a sign of life. */
    public Optional<String> trouble(String jobId) {
        return awaited.silence(jobId::equals).map(Validations::describe);
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named("validator").up();
        awaited.silence(jobId -> true).ifPresent(silence -> response.down().withData("reason", describe(silence)));
        return response.build();
    }

    void accept(CampaignScore score) {
        awaited.accept(score);
    }

    void heardOfAValidator() {
        awaited.heardOfAValidator();
    }

    private static String describe(Duration silence) {
        return "the validator has not answered for " + silence.toSeconds()
                + " s. Check that it and Kafka run, and restart it if it hangs";
    }
}
