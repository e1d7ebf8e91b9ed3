package kessler.planner;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashSet;
import java.util.Set;
import kessler.kit.testing.StackResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
@QuarkusTestResource(EchoService.class)
class GatewayTest {
    @ParameterizedTest
    @ValueSource(strings = {"/catalogues", "/validations", "/contests/c1/missions"})
    void aRequestAndItsAnswerArePassedOn(String path) {
        given().header("Authorization", "Bearer team")
                .header("Kessler-Token", "other")
                .header("Idempotency-Key", "k1")
                .header("Origin", Api.uri("").toString())
                .header("X-Forwarded-For", "a forged address")
                .contentType("text/csv")
                .queryParam("name", "a b&c")
                .body("1,2")
                .post(path)
                .then()
                .statusCode(201)
                .header("Location", "/catalogues/new")
                .body("uri", equalTo(path + "?name=a%20b%26c"))
                .body("hash", equalTo("1,2"))
                .body("authorization", equalTo("Bearer team"))
                .body("kessler-token", equalTo("other"))
                .body("idempotency-key", equalTo("k1"))
                .body("content-type", containsString("text/csv"))
                .body("x-forwarded-for", equalTo("127.0.0.1"))
                .body("origin", nullValue());
    }

    @ParameterizedTest
    @EnumSource(HttpClient.Version.class)
    void aLargeBodyOfUnknownLengthArrivesWhole(HttpClient.Version version) throws Exception {
        String body = "x".repeat(3_000_000);
        HttpClient client = HttpClient.newBuilder().version(version).build();
        // A request without a body is what moves a connection to HTTP/2.
        assertThat(client.send(
                                HttpRequest.newBuilder(Api.uri("/catalogues")).build(),
                                HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("\"method\":\"GET\"");
        HttpRequest request = HttpRequest.newBuilder(Api.uri("/catalogues"))
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8))))
                .build();
        HttpResponse<String> answer = client.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(answer.statusCode()).as(answer::body).isEqualTo(201);
        assertThat(answer.version()).isEqualTo(version);
        assertThat(new ObjectMapper()
                        .readTree(answer.body())
                        .get("hash")
                        .asText()
                        .length())
                .isEqualTo(body.length());
    }

    /** By then the connection may be serving another client. */
    @ParameterizedTest
    @EnumSource(HttpClient.Version.class)
    void aWholeAnswerLeavesTheConnectionToTheServiceOpen(HttpClient.Version version) throws Exception {
        HttpClient client = HttpClient.newBuilder().version(version).build();
        HttpRequest request = HttpRequest.newBuilder(Api.uri("/catalogues")).build();
        Set<Integer> ports = new HashSet<>();
        for (int count = 0; count < 30; count++) {
            String body =
                    client.send(request, HttpResponse.BodyHandlers.ofString()).body();
            ports.add(new ObjectMapper().readTree(body).required("port").asInt());
        }
        assertThat(ports).hasSizeLessThan(10);
    }

    @Test
    void eventsFlowAsTheyComeAndEndWhenTheClientLeaves() throws Exception {
        HttpResponse<InputStream> answer = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(Api.uri("/contests/events")).build(),
                        HttpResponse.BodyHandlers.ofInputStream());
        try (BufferedReader events = new BufferedReader(new InputStreamReader(answer.body(), UTF_8))) {
            assertThat(events.readLine()).isEqualTo("data: tick");
            given().get("/contests/c1").then().body("streams", equalTo(1));
        }
        Api.eventually().until(() -> given().get("/contests/c1").<Integer>path("streams") == 0);
    }

    @Test
    void aCatalogueIsDeletedOnlyIfNoContestUsesIt() {
        Api.assertProblem(given().delete("/catalogues/" + EchoService.CONTEST_CATALOGUE), 409, "1 contest: c1");
        given().delete("/catalogues/" + "d".repeat(32)).then().statusCode(201).body("method", equalTo("DELETE"));
    }

    @Test
    void aServiceThatHangsUpIsA503() {
        Api.assertProblem(given().get("/contests/down"), 503, "the validator service does not answer");
    }

    @Test
    void noOtherPathIsPassedOn() {
        Api.assertProblem(given().get("/cataloguesque"), 404, "nothing has this address");
        Api.assertProblem(
                given().urlEncodingEnabled(false).get("/contests/%2e%2e/nowhere"), 404, "nothing has this address");
    }
}
