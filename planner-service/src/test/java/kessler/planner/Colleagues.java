package kessler.planner;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.kit.Background;
import kessler.kit.kafka.Outbox;
import kessler.kit.testing.TestKafka;
import kessler.kit.work.DaemonThreads;
import kessler.messages.CampaignPart;
import kessler.messages.CampaignScore;
import kessler.messages.Message;
import kessler.messages.MissionText;
import kessler.messages.ProblemRef;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.messages.Topics;
import kessler.messages.Wire;
import kessler.messages.WorkerStatus;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.scoring.CampaignReport;
import kessler.scoring.Failure;
import kessler.scoring.Validator;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.MissionFlight;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Plays a transfer worker and the validator on the real broker, with the real libraries. Every answer is sent twice, as
 * Kafka may deliver it.
 */
@Singleton
class Colleagues {
    /** How many of the next requests and campaigns vanish unanswered. */
    final AtomicInteger requestsToLose = new AtomicInteger();

    final AtomicInteger campaignsToLose = new AtomicInteger();
    final AtomicBoolean refusing = new AtomicBoolean();

    private final Outbox outbox;
    private final Background reader = new Background("colleagues");
    private final ExecutorService threads = Executors.newCachedThreadPool(new DaemonThreads("colleague"));
    private final Set<String> held = ConcurrentHashMap.newKeySet();
    private final Background heart = new Background("colleague-heart");
    private boolean started;

    Colleagues(Outbox outbox) {
        this.outbox = outbox;
    }

    /** Publishes the catalogue and starts work, unless that has been done. */
    void join() {
        if (started) {
            return;
        }
        started = true;
        TestKafka.publish(Api.CATALOGUE);
        KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(
                Map.of(
                        "bootstrap.servers",
                        ConfigProvider.getConfig().getValue("kafka.bootstrap.servers", String.class),
                        "auto.offset.reset",
                        "earliest"),
                new StringDeserializer(),
                new ByteArrayDeserializer());
        consumer.assign(Stream.concat(
                        Stream.of(new TopicPartition(Topics.LEG_REQUESTS, 7)),
                        IntStream.range(0, 4).mapToObj(partition -> new TopicPartition(Topics.CAMPAIGNS, partition)))
                .toList());
        reader.repeat(
                Duration.ofMillis(1),
                () -> consumer.poll(Duration.ofMillis(200)).forEach(record -> threads.execute(() -> take(record))));
        heart.repeat(
                WorkerStatus.PERIOD,
                () -> outbox.deliver(
                        Topics.WORKERS,
                        List.of(new WorkerStatus("colleague", Topics.LEG_REQUESTS, List.of(7), 2, List.copyOf(held)))));
    }

    private void take(ConsumerRecord<String, byte[]> record) {
        Message message = Wire.decode(record.value(), Message.class);
        if (message instanceof CampaignPart campaign && !loses(campaignsToLose)) {
            CampaignScore score = score(campaign);
            outbox.deliver(Topics.SCORES, List.of(score, score));
        } else if (message instanceof Task task && !loses(requestsToLose) && held.add(task.taskId())) {
            TaskResult result = answer(task);
            outbox.deliver(Topics.LEG_RESULTS, List.of(result, result));
            held.remove(task.taskId());
        }
    }

    private static boolean loses(AtomicInteger toLose) {
        return toLose.getAndUpdate(left -> Math.max(0, left - 1)) > 0;
    }

    static CampaignReport check(Rules rules, List<MissionText> missions) {
        Validator validator = new Validator(Api.CATALOGUE, rules);
        return validator.campaign(missions.stream()
                .map(mission -> validator.check(mission.file(), mission.text().getBytes(UTF_8)))
                .toList());
    }

    private CampaignScore score(CampaignPart campaign) {
        if (refusing.get()) {
            return new CampaignScore(campaign.campaignId(), campaign.jobId(), false, 1, List.of("line 3: too heavy"));
        }
        CampaignReport report = check(rules(campaign.problem()), campaign.missions());
        return new CampaignScore(
                campaign.campaignId(),
                campaign.jobId(),
                report.valid(),
                report.costMeur(),
                report.failures().stream().map(Failure::describe).toList());
    }

    private static TaskResult answer(Task task) {
        try {
            FlightOutcome outcome = fly(task, rules(task.problem()));
            return outcome instanceof FlightOutcome.Unflyable unflyable
                    ? new TaskResult.Unflyable(
                            task.taskId(),
                            task.jobId(),
                            unflyable.legIndex(),
                            unflyable.part().name().toLowerCase(Locale.ROOT),
                            unflyable.visit(),
                            unflyable.reason())
                    : new TaskResult.Flown(
                            task.taskId(), task.jobId(), MissionFile.write(((FlightOutcome.Flown) outcome).mission()));
        } catch (InputException e) {
            return new TaskResult.TaskFailed(task.taskId(), task.jobId(), true, e.getMessage());
        }
    }

    private static FlightOutcome fly(Task task, Rules rules) {
        if (task instanceof Task.ChainRequest chain) {
            return MissionFlight.fly(
                    Api.CATALOGUE,
                    rules,
                    new FlightTask(chain.itinerary().toItinerary(), chain.earliestMjd2000(), chain.latestMjd2000(), 0));
        }
        Task.LegRequest leg = (Task.LegRequest) task;
        return MissionFlight.flyLeg(
                Api.CATALOGUE,
                rules,
                leg.fromId(),
                leg.toId(),
                leg.departureMjd2000(),
                leg.arrivalMjd2000(),
                leg.slackDays());
    }

    private static Rules rules(ProblemRef problem) {
        return RulesFile.parse(problem.rules(), "rules");
    }

    @PreDestroy
    void leave() {
        heart.close();
        reader.close();
        threads.shutdownNow();
    }
}
