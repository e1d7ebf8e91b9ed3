package kessler.planner;

import static io.restassured.RestAssured.given;
import static kessler.planner.Api.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import kessler.kit.testing.StackResource;
import kessler.planner.api.SweepStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
@QuarkusTestResource(EchoService.class)
class SweepsTest {
    @Inject
    Colleagues colleagues;

    @BeforeEach
    void join() {
        colleagues.join();
    }

    private static Response sweep(String idempotencyKey, String key, Object... values) {
        Map<String, Object> plan = Api.body("name", "Engines", "stepLimit", 1, "parameters", Map.of("population", 2));
        return given().contentType(ContentType.JSON)
                .header("Idempotency-Key", idempotencyKey)
                .body(Map.of("plan", plan, "key", key, "values", List.of(values)))
                .post("/sweeps");
    }

    @Test
    void aSweepIsOnePlanForEachValueAndGoesWithTheLastOfThem() {
        String once = UUID.randomUUID().toString();
        SweepStatus sweep = sweep(once, "isp_s", 400, "300")
                .then()
                .statusCode(202)
                .extract()
                .as(SweepStatus.class);
        String path = "/sweeps/" + sweep.id();
        sweep(once, "isp_s", 400, "300").then().body("id", equalTo(sweep.id()));
        given().delete(path).then().body("points.plan.name", contains("Engines: isp_s 400", "Engines: isp_s 300"));
        given().get("/sweeps").then().body("[0].id", equalTo(sweep.id()));

        for (SweepStatus.SweepPoint point : sweep.points()) {
            String plan = "/plans/" + point.plan().id();
            given().get(path).then().body("points[0].value", equalTo(point.value()));
            given().get(plan + "/rules/values")
                    .then()
                    .body("values.isp_s", equalTo(Float.valueOf(point.value())), "values.max_leg_days", equalTo(12f));
            given().delete(plan + "?now=true");
            Api.awaitEnd(plan);
            given().delete(plan + "/data").then().statusCode(204);
        }
        assertProblem(given().get(path), 404, "there is no sweep");
    }

    @Test
    void oneBadValueStoresNoPlan() {
        List<String> before = given().get("/plans").path("id");

        assertProblem(sweep("a", "isp_s", 300, 0), 422, "with the value \"0\", isp_s is 0");
        assertProblem(sweep("b", "isp_s", 300, 300), 422, "given twice");
        assertProblem(sweep("c", "must_remove", 1), 422, "cannot vary");
        assertProblem(sweep("d", "max_kits", 2), 422, "a rule of the earth model");
        assertProblem(sweep("e", "isp_s"), 422, "the number of values is 0");
        assertProblem(
                sweep("f", "isp_s", IntStream.rangeClosed(300, 400).boxed().toArray()), 422, "from 1 to 100");

        assertThat(given().get("/plans").<List<String>>path("id")).isEqualTo(before);
    }
}
