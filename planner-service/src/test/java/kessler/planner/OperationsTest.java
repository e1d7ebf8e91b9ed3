package kessler.planner;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.hasItem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import kessler.kit.testing.OpenApiFile;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.messages.DeadLetter;
import kessler.messages.Topics;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.search.CampaignPlanner;
import kessler.search.StrategyInfo;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
@QuarkusTestResource(EchoService.class)
class OperationsTest {
    @Test
    void theOpenApiFileIsCurrent() {
        OpenApiFile.assertCurrent();
    }

    @Test
    void theStrategiesAndPresetsAreTheLibraries() {
        assertThat(given().get("/strategies").as(StrategyInfo[].class))
                .containsExactlyElementsOf(CampaignPlanner.strategies());
        assertThat(RulesFile.parse(given().get("/rules").path("find { it.name == 'dry-run' }.text"), "preset"))
                .isEqualTo(Rules.DRY_RUN);
        assertThat(RulesFile.parse(given().get("/rules").path("find { it.name == 'electric' }.text"), "preset"))
                .isEqualTo(Rules.ELECTRIC);
    }

    @Test
    void aMalformedRecordOnAnyTopicBecomesADeadLetter() {
        // The planner has found the end of these topics once it hears its own search threads.
        Api.eventually().untilAsserted(() -> given().get("/workers").then().body("kind", hasItem("search")));
        List<String> topics = List.of(
                Topics.SEARCH_TASKS,
                Topics.SEARCH_RESULTS,
                Topics.LEG_RESULTS,
                Topics.SCORES,
                Topics.WORKERS,
                Topics.CANCELLATIONS);
        topics.forEach(topic -> TestKafka.send(topic, "junk", "{\"schemaVersion\":77}".getBytes(UTF_8)));
        assertThat(TestKafka.await(
                        Topics.DEAD_LETTERS,
                        DeadLetter.class,
                        letter -> letter.reason().contains("77"),
                        topics.size()))
                .extracting(DeadLetter::topic)
                .containsExactlyInAnyOrderElementsOf(topics);
    }
}
