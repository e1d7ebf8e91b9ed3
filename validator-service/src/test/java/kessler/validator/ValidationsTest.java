package kessler.validator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.validator.Samples.CATALOGUE;
import static kessler.validator.Samples.KIT_MEUR;
import static kessler.validator.Samples.LEFT_MEUR;
import static kessler.validator.Samples.assertProblem;
import static kessler.validator.Samples.mission;
import static kessler.validator.Samples.organiser;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.json.Json;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.scoring.CampaignReport;
import kessler.scoring.Failure;
import kessler.scoring.MissionReport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
class ValidationsTest {
    private static final AtomicInteger COASTS = new AtomicInteger();

    @Inject
    MeterRegistry meters;

    @Inject
    Vertx vertx;

    @BeforeEach
    void publish() {
        TestKafka.publish(CATALOGUE);
    }

    @Test
    void aValidCampaignIsScoredAtTheBaseCostAskedFor() {
        CampaignReport report = validate("baseCostMeur", 47).as(CampaignReport.class);

        assertThat(report.valid()).isTrue();
        assertThat(report.missions().get(0).file()).isEqualTo("mission-01.txt");
        assertThat(report.costMeur()).isCloseTo(47 + KIT_MEUR + 9 * LEFT_MEUR, within(1e-9));
    }

    @Test
    void filesInAFormAreCheckedUnderTheRulesInIt() {
        CampaignReport report = form().multiPart("rules", "rules.yaml", "min_stay_days: 6".getBytes(UTF_8))
                .multiPart("missions", "short.txt", mission(1, 0).getBytes(UTF_8))
                .multiPart("missions", "again.txt", mission(1, 2, 6).getBytes(UTF_8))
                .post("/validations")
                .then()
                .statusCode(200)
                .extract()
                .as(CampaignReport.class);

        assertThat(report.failures())
                .extracting(Failure::file, Failure::line, Failure::check, Failure::measured, Failure::limit)
                .containsExactly(tuple("short.txt", 2, "14", 5.0, 6.0), tuple("again.txt", 1, "C1", 2.0, 1.0));
    }

    @Test
    void aCatalogueInTheFormTakesThePlaceOfAStoredOne() {
        byte[] firstThree = CatalogueWriter.withNames(
                        Catalogue.of(CATALOGUE.debris().subList(0, 3)))
                .getBytes(UTF_8);
        byte[] mission = mission(1, 0).getBytes(UTF_8);

        CampaignReport report = organiser()
                .contentType(ContentType.MULTIPART)
                .multiPart("catalogueFile", "catalogue.csv", firstThree)
                .multiPart("missions", "mission-01.txt", mission)
                .post("/validations")
                .then()
                .statusCode(200)
                .extract()
                .as(CampaignReport.class);

        assertThat(report.valid()).isTrue();
        assertThat(report.leftIds()).hasSize(2);
        assertProblem(
                form().multiPart("catalogueFile", "catalogue.csv", firstThree).post("/validations"),
                422,
                "more than one catalogue");
    }

    @Test
    void timelinesAreCheckedUnderEarthRules() {
        String text = Samples.timeline();
        Map<String, Object> body = Map.of(
                "catalogue",
                CATALOGUE.hash(),
                "rules",
                Samples.EARTH_RULES,
                "missions",
                Collections.nCopies(2, Map.of("text", text)));

        CampaignReport report = organiser().body(body).post("/validations").as(CampaignReport.class);

        assertThat(report.missions()).allMatch(MissionReport::valid);
        assertThat(report.missions().get(0).file()).isEqualTo("mission-01.json");
        assertThat(report.failures()).extracting(Failure::check).containsOnly("C1", "C9");
    }

    @Test
    void badRequestsAreRefused() {
        assertProblem(validate("catalogue", null), 422, "catalogue is missing");
        assertProblem(validate("catalogue", "abc"), 422, "there is no catalogue abc");
        assertProblem(validate("rules", "pom.xml"), 422, "is not a preset");
        assertProblem(validate("baseCostMeur", -1), 422, "base_cost_meur");
        assertProblem(validate("missions", List.of()), 422, "1 to 1000 mission files");
        assertProblem(validate("missions", Collections.singletonList(null)), 422, "missions[0] is missing");
        assertProblem(validate("missions", List.of(Map.of("file", "a"))), 422, "missions[0].text is missing");
        assertProblem(validate("missions", List.of(Map.of("text", "1\n".repeat(50_001)))), 422, "the limit is 50000");
        assertProblem(form().multiPart("rule", "dry-run").post("/validations"), 422, "\"rule\" is not a known part");
        assertProblem(form().multiPart("baseCostMeur", "x").post("/validations"), 422, "not a number");
        assertProblem(
                organiser()
                        .contentType("multipart/form-data; boundary=a")
                        .body("cut short".getBytes(UTF_8))
                        .post("/validations"),
                400,
                "the body broke off");
    }

    @Test
    void yearsOfCoastingInAThousandFilesAreRefused() {
        assertProblem(validate("missions", coasts(1000)), 422, "2500000 days of flight; the limit is 100000");
    }

    @Test
    void aSmallRequestPassesLargeOnesWhichEndWhenTheirClientsHangUp() {
        double abandoned = meters.counter("kessler.validations.abandoned").count();
        Gauge running = meters.get("kessler.validations.running").gauge();
        List<HttpClient> clients =
                List.of(post(HttpVersion.HTTP_1_1, coasts(40)), post(HttpVersion.HTTP_2, coasts(40)));
        try {
            await().atMost(TestKafka.PATIENCE).until(() -> running.value() == 2);

            assertThat(validate("baseCostMeur", 47).as(CampaignReport.class).valid())
                    .isTrue();
            assertThat(running.value()).isEqualTo(2);
        } finally {
            clients.forEach(HttpClient::close);
        }

        await().atMost(TestKafka.PATIENCE).until(() -> running.value() == 0);
        assertThat(meters.counter("kessler.validations.abandoned").count()).isEqualTo(abandoned + 2);
    }

    @Test
    void monitoringAloneAnswersWhenCalledByAddress() {
        for (String host : List.of("10.1.2.3:8083", "[fd00::7]:8083")) {
            organiser().header("Host", host).get("/q/health/live").then().statusCode(200);
            organiser().header("Host", host).get("/q/metrics").then().statusCode(200);
            assertProblem(organiser().header("Host", host).get("/contests"), 403, "KESSLER_ALLOWED_HOSTS");
        }
        assertProblem(organiser().header("Host", "10.1.2.3.example").get("/q/health"), 403, "KESSLER_ALLOWED_HOSTS");
    }

    /** No two are alike, since a verdict is remembered by its file's hash. */
    private static List<Map<String, String>> coasts(int files) {
        return Stream.generate(() -> Map.of("text", Samples.coast(2500, 7e6 + COASTS.incrementAndGet())))
                .limit(files)
                .toList();
    }

    /** Does not wait for the answer. Closing the client hangs up. */
    private HttpClient post(HttpVersion version, List<Map<String, String>> missions) {
        HttpClient client = vertx.createHttpClient(
                new HttpClientOptions().setProtocolVersion(version).setHttp2ClearTextUpgrade(false));
        client.request(HttpMethod.POST, RestAssured.port, "localhost", "/validations")
                .onSuccess(request -> request.putHeader("Authorization", "Bearer test-token")
                        .putHeader("Content-Type", "application/json")
                        .end(Json.encode(Map.of("catalogue", CATALOGUE.hash(), "missions", missions))));
        return client;
    }

    private static RequestSpecification form() {
        return organiser().contentType("multipart/form-data").multiPart("catalogue", CATALOGUE.hash());
    }

    private static Response validate(String field, Object value) {
        Map<String, Object> body = new HashMap<>(
                Map.of("catalogue", CATALOGUE.hash(), "missions", List.of(Map.of("text", mission(1, 0)))));
        body.put(field, value);
        return organiser().body(body).post("/validations");
    }
}
