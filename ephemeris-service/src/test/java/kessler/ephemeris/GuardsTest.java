package kessler.ephemeris;

import static kessler.ephemeris.Api.analyst;
import static kessler.ephemeris.Api.assertProblem;
import static kessler.ephemeris.Api.sending;
import static kessler.ephemeris.Api.visitor;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.util.stream.IntStream;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The kit's guards, as a client of one service meets them. */
@QuarkusTest
@QuarkusTestResource(StackResource.class)
class GuardsTest {
    @BeforeEach
    void awaitReady() {
        TestKafka.awaitReady();
    }

    @Test
    void aWriteNeedsTheTokenAndAReadDoesNot() {
        assertProblem(visitor().post("/catalogues"), 401, "Authorization: Bearer");
        assertProblem(visitor().header("Authorization", "Bearer wrong").post("/catalogues"), 401, "not the API token");
        visitor().get("/catalogues").then().statusCode(200);
    }

    @Test
    void theTeamsExemptionReachesNoOtherRoute() {
        for (String path : new String[] {"/contests/a/missions/../../../catalogues", "/contests/a/missions/%2e%2e"}) {
            assertProblem(visitor().urlEncodingEnabled(false).post(path), 401, "API token");
        }
    }

    @Test
    void aForeignHostHeaderIsRefused() {
        assertProblem(visitor().header("Host", "other.example").get("/catalogues"), 403, "KESSLER_ALLOWED_HOSTS");
        assertProblem(visitor().header("Host", "localhost.other.example").get("/q/metrics"), 403, "Host");
        visitor()
                .header("Host", "Kessler.example:443")
                .get("/catalogues")
                .then()
                .statusCode(200);
    }

    @Test
    void anotherSitesPageIsRefused() {
        assertProblem(analyst().header("Origin", "https://other.example").post("/catalogues"), 403, "other sites");
        assertProblem(analyst().header("Origin", "http://localhost:1").post("/catalogues"), 403, "other sites");
        assertProblem(analyst().header("Origin", "null").post("/catalogues"), 403, "other sites");
        assertProblem(visitor().header("Sec-Fetch-Site", "cross-site").get("/catalogues"), 403, "other sites");
    }

    @Test
    void ourOwnPageAndALinkAreLetIn() {
        visitor()
                .header("Origin", RestAssured.baseURI + ":" + RestAssured.port)
                .header("Sec-Fetch-Site", "same-origin")
                .get("/catalogues")
                .then()
                .statusCode(200)
                .header("X-Content-Type-Options", "nosniff");
        visitor()
                .headers("Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document")
                .get("/catalogues")
                .then()
                .statusCode(200);
    }

    @Test
    void aBodyPastTheLimitIsRefusedWhetherOrNotItDeclaresItsLength() {
        byte[] large = new byte[1024 * 1024 + 1];

        assertProblem(sending(large).post("/catalogues"), 413, "KESSLER_MAX_UPLOAD_MB");
        analyst()
                .contentType("application/octet-stream")
                .body(new ByteArrayInputStream(large))
                .post("/catalogues")
                .then()
                .statusCode(413);
    }

    @Test
    void aClientThatHurriesIsRefusedAndOthersAreNot() {
        Response refused = IntStream.range(0, 2000)
                .mapToObj(attempt -> RestAssured.given()
                        .header("X-Forwarded-For", "claimed-" + attempt + ", hurried")
                        .get("/catalogues"))
                .filter(response -> response.statusCode() != 200)
                .findFirst()
                .orElseThrow();

        assertProblem(refused, 429, "2 requests a second");
        assertThat(refused.header("Retry-After")).isEqualTo("1");
        visitor().get("/catalogues").then().statusCode(200);
    }
}
