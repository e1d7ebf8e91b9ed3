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

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.scoring.CampaignReport;
import kessler.scoring.Failure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
class ValidationsTest {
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
