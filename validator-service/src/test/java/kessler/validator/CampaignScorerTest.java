package kessler.validator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;
import static kessler.validator.Samples.CATALOGUE;
import static kessler.validator.Samples.KIT_MEUR;
import static kessler.validator.Samples.LEFT_MEUR;
import static kessler.validator.Samples.mission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.List;
import kessler.kit.testing.OpenApiFile;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.messages.CampaignPart;
import kessler.messages.CampaignScore;
import kessler.messages.MissionText;
import kessler.messages.ProblemRef;
import kessler.messages.Topics;
import kessler.messages.WorkerStatus;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.scoring.MissionSummary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
class CampaignScorerTest {
    private static final ProblemRef PROBLEM = new ProblemRef(CATALOGUE.hash(), RulesFile.write(Rules.KESSLER));

    @Inject
    Validators validators;

    @Inject
    ScoringHeartbeat heartbeat;

    @BeforeEach
    void publish() {
        TestKafka.publish(CATALOGUE);
    }

    @Test
    void partsInAnyOrderGetOneScoreAndAnotherWhenTheyComeAgain() {
        for (int round = 0; round < 2; round++) {
            send(new CampaignPart("two", "job", PROBLEM, 1, 2, List.of(new MissionText("b.txt", mission(2, 1)))));
            send(new CampaignPart("two", "job", PROBLEM, 0, 2, List.of(new MissionText("a.txt", mission(1, 0)))));
        }

        assertThat(scores("two", 2)).allSatisfy(score -> {
            assertThat(score.valid()).isTrue();
            assertThat(score.jobId()).isEqualTo("job");
            assertThat(score.costMeur()).isCloseTo(2 * (55 + KIT_MEUR) + 8 * LEFT_MEUR, within(1e-9));
        });
    }

    @Test
    void failuresNameTheirFileAndCheck() {
        send(whole("short", PROBLEM, mission(1, 0, 4.5)));

        CampaignScore score = scores("short", 1).get(0);
        assertThat(score.valid()).isFalse();
        assertThat(score.failures()).singleElement().asString().contains("a.txt line 2", "check 14");
    }

    @Test
    void rulesThatCannotBeReadGetAnAnswerSoThatNobodyWaits() {
        send(whole("odd", new ProblemRef(CATALOGUE.hash(), "colour: red"), mission(1, 0)));

        CampaignScore score = scores("odd", 1).get(0);
        assertThat(score.valid()).isFalse();
        assertThat(score.failures()).singleElement().asString().contains("colour");
    }

    @Test
    void aLargeCampaignIsPassedByASmallOneAndAHugeOneIsRefused() {
        MissionText coast = new MissionText("a.txt", Samples.coast(2100, 15e6));
        String key = "one partition";
        TestKafka.send(Topics.CAMPAIGNS, key, new CampaignPart("huge", "job", PROBLEM, 0, 1, nCopies(500, coast)));
        TestKafka.send(Topics.CAMPAIGNS, key, new CampaignPart("large", "job", PROBLEM, 0, 1, nCopies(2, coast)));
        TestKafka.send(Topics.CAMPAIGNS, key, whole("small", PROBLEM, mission(1, 0)));

        List<String> order = List.of("huge", "small", "large");
        List<CampaignScore> scores =
                TestKafka.await(Topics.SCORES, CampaignScore.class, score -> order.contains(score.campaignId()), 3);
        assertThat(scores).extracting(CampaignScore::campaignId).isEqualTo(order);
        assertThat(scores.get(0).failures()).singleElement().asString().contains("1050000 days of flight");
        assertThat(scores.get(2).failures()).anyMatch(failure -> failure.contains("check 18"));
    }

    @Test
    void badRecordsBecomeDeadLettersAndTheChannelGoesOn() {
        TestKafka.send(Topics.CAMPAIGNS, "after", "not json".getBytes(UTF_8));
        send(whole("lost", new ProblemRef("feedbeef", "kessler"), mission(1, 0)));
        send(whole("after", PROBLEM, mission(1, 0)));

        assertThat(TestKafka.awaitDeadLetter(Topics.CAMPAIGNS, "not json").reason())
                .contains("not a well-formed message");
        assertThat(TestKafka.awaitDeadLetter(Topics.CAMPAIGNS, "feedbeef").reason())
                .contains("there is no catalogue feedbeef");
        assertThat(scores("after", 1).get(0).valid()).isTrue();
        await().atMost(TestKafka.PATIENCE)
                .untilAsserted(() -> assertThat(RestAssured.get("/q/metrics").asString())
                        .containsPattern("kessler_consumer_lag\\{topic=\"campaigns\",?} 0.0")
                        .contains("kessler_scoring_seconds_count{valid=\"true\""));
    }

    @Test
    void aMissionIsCheckedOnceForEachSetOfRules() {
        MissionSummary first = check("kessler");

        assertThat(check(RulesFile.write(Rules.KESSLER))).isSameAs(first);
        assertThat(check("base_cost_meur: 50").baseCostMeur()).isEqualTo(50);
    }

    @Test
    void aSlowCheckSendsHeartbeatsAndOneThatIsStuckMakesTheServiceUnready() {
        String readiness = heartbeat.during("slow", () -> false, planner -> {
            WorkerStatus beat = TestKafka.await(
                    Topics.WORKERS,
                    WorkerStatus.class,
                    status -> status.taskIds().contains("slow"));
            assertThat(beat.topic()).isEqualTo(Topics.CAMPAIGNS);
            heartbeat.progressed("slow", System.nanoTime() - ScoringHeartbeat.STUCK_AFTER.toNanos());
            return RestAssured.get("/q/health/ready")
                    .then()
                    .statusCode(503)
                    .extract()
                    .asString();
        });

        assertThat(readiness).contains("a scoring has made no progress");
        RestAssured.get("/q/health/ready").then().statusCode(200);
    }

    @Test
    void theOpenApiFileIsCurrent() {
        OpenApiFile.assertCurrent();
    }

    private MissionSummary check(String rules) {
        return validators
                .of(CATALOGUE.hash(), RulesFile.parse(rules, "rules"))
                .check("a.txt", mission(3, 0).getBytes(UTF_8))
                .summary();
    }

    private static CampaignPart whole(String id, ProblemRef problem, String mission) {
        return new CampaignPart(id, "job", problem, 0, 1, List.of(new MissionText("a.txt", mission)));
    }

    private static void send(CampaignPart part) {
        TestKafka.send(Topics.CAMPAIGNS, part.key(), part);
    }

    private static List<CampaignScore> scores(String id, int count) {
        return TestKafka.await(
                Topics.SCORES, CampaignScore.class, score -> score.campaignId().equals(id), count);
    }
}
