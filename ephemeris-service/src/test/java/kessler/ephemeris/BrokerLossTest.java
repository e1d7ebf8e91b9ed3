package kessler.ephemeris;

import static kessler.ephemeris.Api.sending;
import static kessler.ephemeris.Api.visitor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.hasItem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import kessler.kit.kafka.Catalogues;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.messages.CatalogueRecord;
import kessler.messages.Topics;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueGenerator;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
class BrokerLossTest {
    StackResource stack;

    @Inject
    Catalogues catalogues;

    @Test
    void readinessTellsOfTheOutageAndTheCataloguesComeBack() {
        Catalogue catalogue = CatalogueGenerator.generate(3, 21);
        sending(catalogue).post("/catalogues").then().statusCode(201);

        stack.loseBroker(() -> {
            await().atMost(TestKafka.PATIENCE)
                    .untilAsserted(() -> visitor()
                            .get("/q/health/ready")
                            .then()
                            .statusCode(503)
                            .body("checks.findAll { it.status == 'DOWN' }.name", hasItem("kafka")));
            visitor().get("/q/health/live").then().statusCode(200);
            visitor().get("/catalogues/" + catalogue.hash() + "/objects").then().body("id", contains(0, 1, 2));
        });

        // Asked at the first moment: an answer of 422 would call a stored catalogue unknown.
        await().atMost(TestKafka.PATIENCE).pollInterval(Duration.ofMillis(5)).until(catalogues::isCurrent);
        assertThat(catalogues.require(catalogue.hash())).isEqualTo(catalogue);
        assertThat(TestKafka.await(
                        Topics.DEBRIS_STATES,
                        CatalogueRecord.class,
                        record -> record.catalogue().equals(catalogue.hash()),
                        4))
                .containsAll(CatalogueRecord.of(catalogue));
    }
}
