package kessler.transfer;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import kessler.kit.testing.Neighbourhood;
import kessler.kit.testing.OpenApiFile;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.messages.Fragments;
import kessler.messages.ProblemRef;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.messages.Topics;
import kessler.messages.WireItinerary;
import kessler.messages.WorkerStatus;
import kessler.orbits.Catalogue;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.scoring.Validator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
class TransferServiceTest {
    private static final Catalogue CATALOGUE = Neighbourhood.catalogue(3);
    private static final ProblemRef PROBLEM = new ProblemRef(CATALOGUE.hash(), RulesFile.write(Rules.KESSLER));

    @BeforeEach
    void publish() {
        TestKafka.publish(CATALOGUE);
    }

    private static TaskResult ask(Task task) {
        TestKafka.send(Topics.LEG_REQUESTS, task.key(), task);
        return TestKafka.await(
                Topics.LEG_RESULTS, TaskResult.class, result -> result.taskId().equals(task.taskId()));
    }

    private static Task.LegRequest leg(String taskId, int toId) {
        return new Task.LegRequest(taskId, "job", PROBLEM, 0, toId, 23500, 23503, 0.05);
    }

    private static Mission valid(TaskResult result) {
        assertThat(result).isInstanceOf(TaskResult.Flown.class);
        Mission mission = MissionFile.parse(((TaskResult.Flown) result).mission(), "the answer");
        assertThat(new Validator(CATALOGUE, Rules.KESSLER)
                        .check("the answer", mission)
                        .failures())
                .isEmpty();
        return mission;
    }

    @Test
    void aLegComesBackAsAValidMissionAndIsAnsweredAlikeWhenAskedAgain() {
        TaskResult first = ask(leg("leg", 1));
        assertThat(valid(first).itinerary().debrisIds()).containsExactly(0, 1);
        TestKafka.send(Topics.LEG_REQUESTS, "leg", leg("leg", 1));
        assertThat(TestKafka.await(
                        Topics.LEG_RESULTS,
                        TaskResult.class,
                        result -> result.taskId().equals("leg"),
                        2))
                .containsOnly(first);
        assertThat(given().get("/q/metrics").asString())
                .containsPattern("kessler_legs_flown_total [1-9]")
                .contains("kessler_consumer_lag{topic=\"leg-requests\"");
    }

    @Test
    void aChainIsFlownBetweenItsLimits() {
        Itinerary itinerary = new Itinerary(
                List.of(new Visit(2, 23500, 23505.1), new Visit(1, 23509, 23514.1), new Visit(0, 23518, 23523.1)));
        Mission mission = valid(
                ask(new Task.ChainRequest("chain", "job", PROBLEM, WireItinerary.of(itinerary), 23499, 23524, 0)));
        assertThat(mission.itinerary().debrisIds()).containsExactly(2, 1, 0);
        assertThat(List.of(mission.startMjd2000(), mission.endMjd2000()))
                .allMatch(epoch -> epoch >= 23499 && epoch <= 23524);
    }

    @Test
    void rulesThatFillSeveralRecordsGetThrough() {
        String padding = new Random(1)
                .longs(120_000)
                .mapToObj(number -> "#" + number + "\n")
                .collect(Collectors.joining());
        ProblemRef problem = new ProblemRef(CATALOGUE.hash(), padding + PROBLEM.rules());
        Task request = new Task.LegRequest("long rules", "job", problem, 0, 1, 23500, 23503, 0.05);
        assertThat(Fragments.split(request).size()).isGreaterThan(1);
        assertThat(valid(ask(request)).itinerary().debrisIds()).containsExactly(0, 1);
    }

    @Test
    void aBadRequestIsAnsweredWithItsCause() {
        assertThat(ask(leg("unknown", 77))).isInstanceOfSatisfying(TaskResult.TaskFailed.class, failed -> {
            assertThat(failed.badInput()).isTrue();
            assertThat(failed.reason()).contains("debris 77 is not in the catalogue");
        });
    }

    @Test
    void malformedRecordsBecomeDeadLetters() {
        TestKafka.send(Topics.LEG_REQUESTS, "junk", "junk".getBytes(UTF_8));
        assertThat(TestKafka.awaitDeadLetter(Topics.LEG_REQUESTS, "junk").reason())
                .contains("not a well-formed message");
        TestKafka.send(Topics.CANCELLATIONS, "junk", "[\"junk\"]".getBytes(UTF_8));
        assertThat(TestKafka.awaitDeadLetter(Topics.CANCELLATIONS, "junk").service())
                .isEqualTo("transfer");
    }

    @Test
    void itsHeartbeatOffersEveryCoreAndEveryPartition() {
        WorkerStatus status = TestKafka.await(
                Topics.WORKERS, WorkerStatus.class, beat -> !beat.partitions().isEmpty());
        assertThat(status.threads()).isEqualTo(Runtime.getRuntime().availableProcessors());
        assertThat(status.partitions()).hasSize(32);
    }

    @Test
    void theOpenApiFileIsCurrent() {
        OpenApiFile.assertCurrent();
    }
}
