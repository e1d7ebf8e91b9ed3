package kessler.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kessler.messages.DeadLetter;
import kessler.messages.Topics;
import kessler.messages.Wire;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;
import kessler.testing.stack.Wait;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** What the fault suite does to its own stack. */
final class Faults {
    static final List<String> KINDS = List.of(
            "transfer", "planner", "validator", "ephemeris", "broker", "hang", "wipe", "duplicates", "malformed");

    private static final List<String> JOB_TOPICS = List.of(Topics.SEARCH_TASKS, Topics.LEG_REQUESTS, Topics.CAMPAIGNS);
    private static final String SILENCE = "the validator has not answered";
    private static final String MALFORMED_KEY = "malformed";
    private static final int DUPLICATES_PER_TOPIC = 30;
    private static final List<String> MALFORMED = List.of(
            "",
            "not JSON",
            "[1, 2",
            "null",
            "{\"schemaVersion\": 99}",
            "{\"schemaVersion\": 1, \"type\": \"Unknown\"}",
            "{\"schemaVersion\": 1, \"type\": \"LegRequest\"}",
            "[".repeat(5000));

    private final Stack stack;
    private final Tap tap;
    private final Random random;

    Faults(Stack stack, Tap tap, Random random) {
        this.stack = stack;
        this.tap = tap;
        this.random = random;
    }

    /** Strikes as this job sends out work, for the victim if it takes any. Returns once the stack is whole again. */
    void inject(String kind, String jobId) {
        if (kind.equals("hang")) {
            hangValidator(jobId);
            return;
        }
        String cue = switch (kind) {
            case "transfer" -> Topics.LEG_REQUESTS;
            case "validator" -> Topics.CAMPAIGNS;
            default -> JOB_TOPICS.get(random.nextInt(JOB_TOPICS.size()));
        };
        Wait.until(
                "a record of the job on " + cue,
                () -> !tap.keysOfJob(jobId, cue).isEmpty());
        switch (kind) {
            case "duplicates" -> Topics.ALL.forEach(topic -> repeatLatest(topic.name()));
            case "malformed" ->
                Topics.ALL.stream().map(this::sendMalformed).toList().forEach(this::awaitDeadLetter);
            case "wipe" -> wipeBroker(jobId);
            default -> killAndRestart(kind);
        }
    }

    /** Duplicates and restarts must make no sound record a dead letter. */
    void assertOnlyMalformedRecordsAreDead() {
        tap.catchUp();
        assertThat(deadLetters())
                .allSatisfy(letter -> assertThat(MALFORMED).as("%s", letter).contains(letter.payload()));
    }

    private void killAndRestart(String name) {
        long pid = kill(name);
        stack.upAgain();
        assertThat(stack.process(name).pid()).isNotEqualTo(pid);
    }

    private long kill(String name) {
        ProcessHandle victim = stack.process(name);
        assertThat(victim.destroyForcibly()).isTrue();
        Wait.until(
                "the end of the " + name,
                () -> Fixtures.stillRunning(List.of(victim)).isEmpty());
        return victim.pid();
    }

    /** The ephemeris service starts again on the empty broker, and the others live through the loss. */
    private void wipeBroker(String jobId) {
        assertOnlyMalformedRecordsAreDead();
        Rest rest = stack.rest();
        String catalogue = rest.get("/plans/" + jobId).path("catalogue").asText();
        kill("ephemeris");
        kill("broker");
        Path records = stack.cli().stateDirectory().resolve("kafka");
        assertThat(records.toFile()
                        .renameTo(records.resolveSibling("lost-" + jobId).toFile()))
                .isTrue();
        stack.upAgain();
        JsonNode plan = rest.post("/plans", Map.of("catalogue", catalogue, "stepLimit", 1));
        rest.delete("/plans/" + plan.path("id").asText() + "?now=true");
        tap.startAfresh();
    }

    private void hangValidator(String jobId) {
        Rest rest = stack.rest();
        Fixtures.signal(stack, "validator", "STOP");
        try {
            Wait.until(
                    "the plan's status to tell of the validator",
                    () -> rest.text("/plans/" + jobId).contains(SILENCE));
            HttpResponse<String> readiness = rest.send(rest.request("/q/health/ready"));
            assertThat(readiness.statusCode()).isEqualTo(503);
            assertThat(readiness.body()).contains(SILENCE);
        } finally {
            Fixtures.signal(stack, "validator", "CONT");
        }
        Wait.until(
                "the planner to be ready, and the status to say no more of the validator",
                () -> rest.send(rest.request("/q/health/ready")).statusCode() == 200
                        && !rest.text("/plans/" + jobId).contains(SILENCE));
    }

    private void repeatLatest(String topic) {
        List<ConsumerRecord<String, byte[]>> records = tap.records(topic);
        records.subList(Math.max(0, records.size() - DUPLICATES_PER_TOPIC), records.size())
                .forEach(record -> tap.send(topic, record.partition(), record.key(), record.value()));
    }

    private RecordMetadata sendMalformed(Topics.Topic topic) {
        byte[] value = MALFORMED.get(random.nextInt(MALFORMED.size())).getBytes(UTF_8);
        return tap.send(topic.name(), random.nextInt(topic.partitions()), MALFORMED_KEY, value);
    }

    private void awaitDeadLetter(RecordMetadata sent) {
        // No service reads the dead letters themselves.
        if (!sent.topic().endsWith(Topics.DEAD_LETTERS)) {
            Wait.until(
                    "the dead letter of " + sent,
                    () -> deadLetters().stream()
                            .anyMatch(letter -> letter.topic().equals(sent.topic())
                                    && letter.partition() == sent.partition()
                                    && letter.offset() == sent.offset()
                                    && !letter.reason().isBlank()));
        }
    }

    private List<DeadLetter> deadLetters() {
        return tap.records(Topics.DEAD_LETTERS).stream()
                .filter(record -> !MALFORMED_KEY.equals(record.key()))
                .map(record -> Wire.decode(record.value(), DeadLetter.class))
                .toList();
    }
}
