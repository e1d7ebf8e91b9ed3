package kessler.ephemeris;

import static kessler.ephemeris.Api.analyst;
import static kessler.ephemeris.Api.assertProblem;
import static kessler.ephemeris.Api.sending;
import static kessler.ephemeris.Api.visitor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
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
class HousekeepingTest {
    /** What every service knows catalogues by. */
    @Inject
    Catalogues catalogues;

    @Test
    void aDeletedCatalogueIsGoneFromTheDatabaseAndTheTopicAndMayComeAgain() {
        Catalogue catalogue = CatalogueGenerator.generate(4, 31);
        String path = "/catalogues/" + catalogue.hash();
        sending(catalogue).post("/catalogues").then().statusCode(201);

        visitor().delete(path).then().statusCode(401);
        analyst().delete(path).then().statusCode(204);

        assertProblem(visitor().get(path + "/objects"), 404, "there is no catalogue");
        assertProblem(analyst().delete(path), 404, "there is no catalogue");
        visitor().get("/catalogues").then().body("hash", not(hasItem(catalogue.hash())));
        assertThatThrownBy(() -> catalogues.require(catalogue.hash())).hasMessageContaining("there is no catalogue");
        TestKafka.awaitTombstones(Topics.DEBRIS_STATES, keys(catalogue));

        sending(catalogue).post("/catalogues").then().statusCode(201);
        assertThat(catalogues.require(catalogue.hash())).isEqualTo(catalogue);
    }

    @Test
    void whatADeletionThatBrokeOffLeftOnTheTopicIsErased() {
        Catalogue catalogue = CatalogueGenerator.generate(4, 32);
        CatalogueRecord left = CatalogueRecord.of(catalogue).get(2);
        TestKafka.send(Topics.DEBRIS_STATES, left.key(), left);

        TestKafka.awaitTombstones(Topics.DEBRIS_STATES, List.of(left.key()));
    }

    @Test
    void aNewNameIsKeptAndABadOneRefused() {
        Catalogue catalogue = CatalogueGenerator.generate(4, 33);
        sending(catalogue).post("/catalogues?name=first").then().statusCode(201);

        rename(catalogue.hash(), Map.of("name", " O'Neil's <stages> ")).then().statusCode(200);

        assertProblem(rename(catalogue.hash(), Map.of("name", "two\nlines")), 422, "name must be one line");
        assertProblem(rename(catalogue.hash(), Map.of()), 422, "name is missing");
        assertProblem(rename("feedbeef", Map.of("name", "other")), 404, "there is no catalogue");
        visitor().get("/catalogues/" + catalogue.hash()).then().body("name", equalTo("O'Neil's <stages>"));
    }

    private static Response rename(String hash, Map<String, String> body) {
        return analyst().contentType("application/json").body(body).patch("/catalogues/" + hash);
    }

    private static List<String> keys(Catalogue catalogue) {
        return CatalogueRecord.of(catalogue).stream().map(CatalogueRecord::key).toList();
    }
}
