package kessler.validator;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import kessler.kit.JobLog;
import kessler.kit.kafka.Inbox;
import kessler.kit.kafka.Outbox;
import kessler.messages.CampaignAssembler;
import kessler.messages.CampaignPart;
import kessler.messages.CampaignScore;
import kessler.messages.MissionText;
import kessler.messages.Topics;
import kessler.orbits.InputException;
import kessler.scoring.CampaignReport;
import kessler.scoring.Failure;
import kessler.scoring.Validator;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Answers each campaign on the topic with its score, as often as it is asked. */
@Singleton
class CampaignScorer {
    private static final Logger LOG = Logger.getLogger(CampaignScorer.class);

    private final CampaignAssembler assembler = new CampaignAssembler();
    private final Inbox inbox;
    private final Outbox outbox;
    private final Validators validators;
    private final MeterRegistry meters;

    CampaignScorer(Inbox inbox, Outbox outbox, Validators validators, MeterRegistry meters) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.validators = validators;
        this.meters = meters;
    }

    @Incoming(Topics.CAMPAIGNS)
    @Blocking
    void onPart(ConsumerRecord<String, byte[]> record) {
        inbox.accept(record, CampaignPart.class, part -> JobLog.run(part.jobId(), () -> take(part)));
    }

    private void take(CampaignPart part) {
        Validator validator;
        try {
            // Before the assembler gives the parts away, since this may have to wait for Kafka and be tried again.
            validator = validators.of(
                    part.problem().catalogue(), Validators.rules(part.problem().rules()));
        } catch (InputException refusal) {
            answer(new CampaignScore(
                    part.campaignId(), part.jobId(), false, 0, List.of(String.valueOf(refusal.getMessage()))));
            return;
        }
        assembler.add(part).ifPresent(missions -> answer(score(part, missions, validator)));
    }

    private CampaignScore score(CampaignPart part, List<MissionText> missions, Validator validator) {
        Timer.Sample clock = Timer.start(meters);
        CampaignReport report = validator.campaign(missions.stream()
                .map(mission -> validator.check(mission.file(), mission.text().getBytes(UTF_8)))
                .toList());
        long elapsedNanos = clock.stop(meters.timer("kessler.scoring", "valid", Boolean.toString(report.valid())));
        LOG.infof("%s, in %d ms", report.verdict(), elapsedNanos / 1_000_000);
        return new CampaignScore(
                part.campaignId(),
                part.jobId(),
                report.valid(),
                report.costMeur(),
                report.failures().stream()
                        .limit(CampaignScore.MAX_FAILURES)
                        .map(Failure::describe)
                        .toList());
    }

    private void answer(CampaignScore score) {
        outbox.deliver(Topics.SCORES, List.of(score));
    }
}
