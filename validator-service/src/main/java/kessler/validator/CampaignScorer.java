package kessler.validator;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import kessler.kit.JobLog;
import kessler.kit.http.Caller;
import kessler.kit.kafka.Inbox;
import kessler.kit.kafka.Outbox;
import kessler.messages.CampaignAssembler;
import kessler.messages.CampaignPart;
import kessler.messages.CampaignScore;
import kessler.messages.MissionText;
import kessler.messages.Topics;
import kessler.orbits.InputException;
import kessler.orbits.files.RulesFile;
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

    /** Above the limit of a request, since a plan of thousands of objects must have its score. */
    private static final long MAX_FLIGHT_DAYS = 1_000_000;

    private final LargeCampaigns large = new LargeCampaigns(System::nanoTime);
    private final CampaignAssembler assembler = new CampaignAssembler();
    private final Inbox inbox;
    private final Outbox outbox;
    private final Validators validators;
    private final Workload workload;
    private final ScoringHeartbeat heartbeat;
    private final MeterRegistry meters;

    CampaignScorer(
            Inbox inbox,
            Outbox outbox,
            Validators validators,
            Workload workload,
            ScoringHeartbeat heartbeat,
            MeterRegistry meters) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.validators = validators;
        this.workload = workload;
        this.heartbeat = heartbeat;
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
                    part.problem().catalogue(), RulesFile.parse(part.problem().rules(), "rules"));
        } catch (InputException refusal) {
            refuse(part, String.valueOf(refusal.getMessage()));
            return;
        }
        assembler.add(part).ifPresent(missions -> admit(part, missions, validator));
    }

    private void admit(CampaignPart part, List<MissionText> missions, Validator validator) {
        double flightDays = Workload.flightDays(validator, missions);
        Optional<String> refusal = Workload.refusal(flightDays, MAX_FLIGHT_DAYS);
        if (refusal.isPresent()) {
            refuse(part, refusal.get());
        } else if (flightDays <= Workload.MAX_SMALL_DAYS) {
            answer(score(part, missions, validator, () -> false));
        } else {
            large.ask(
                    part.campaignId(),
                    planner -> JobLog.run(part.jobId(), () -> answer(score(part, missions, validator, planner))));
        }
    }

    private CampaignScore score(CampaignPart part, List<MissionText> missions, Validator validator, Caller planner) {
        Timer.Sample clock = Timer.start(meters);
        CampaignReport report =
                heartbeat.during(part.campaignId(), planner, watched -> workload.check(validator, missions, watched));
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

    private void refuse(CampaignPart part, String reason) {
        answer(new CampaignScore(part.campaignId(), part.jobId(), false, 0, List.of(reason)));
    }

    void stop(@Observes ShutdownEvent event) {
        large.close();
    }

    private void answer(CampaignScore score) {
        outbox.deliver(Topics.SCORES, List.of(score));
    }
}
