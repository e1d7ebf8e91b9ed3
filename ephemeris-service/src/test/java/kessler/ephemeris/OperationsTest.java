package kessler.ephemeris;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.ephemeris.Api.visitor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import kessler.kit.testing.OpenApiFile;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.messages.DeadLetter;
import kessler.messages.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
class OperationsTest {
    @Test
    void readinessCoversKafkaTheCataloguesAndTheDatabase() {
        TestKafka.awaitReady();
        visitor()
                .get("/q/health/ready")
                .then()
                .body(
                        "checks.name.findAll { !it.startsWith('SmallRye') }",
                        containsInAnyOrder("kafka", "catalogues", "publication", "database"));
        visitor().get("/q/health/live").then().statusCode(200);
    }

    @Test
    void theOpenApiFileIsCurrent() {
        OpenApiFile.assertCurrent();
    }

    @Test
    void aMalformedRecordBecomesADeadLetterWithItsReason() {
        TestKafka.send(Topics.DEBRIS_STATES, "junk", "{\"schemaVersion\":77}".getBytes(UTF_8));

        DeadLetter letter = TestKafka.awaitDeadLetter(Topics.DEBRIS_STATES, "77");

        assertThat(letter.service()).isEqualTo("ephemeris");
        assertThat(letter.reason()).isEqualTo("schemaVersion must be 1, and is 77");
        visitor().get("/q/metrics").then().body(containsString("kessler_dead_letters_total{topic=\"debris-states\""));
    }

    @Test
    void anUnknownAddressIsAProblem() {
        visitor()
                .get("/nowhere")
                .then()
                .statusCode(404)
                .contentType("application/problem+json")
                .body("detail", containsString("/q/openapi"));
    }
}
