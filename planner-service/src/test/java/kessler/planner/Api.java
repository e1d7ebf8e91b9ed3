package kessler.planner;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import kessler.kit.testing.Neighbourhood;
import kessler.orbits.Catalogue;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.planner.api.PlanStatus;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** The planner under test, as a client sees it. */
final class Api {
    static final Catalogue CATALOGUE = Neighbourhood.catalogue(4);
    static final Rules RULES = Rules.KESSLER.toBuilder()
            .windowStartMjd2000(23480)
            .windowEndMjd2000(23560)
            .set(RuleKey.MAX_LEG_DAYS, 12.0)
            .build();

    static final Map<String, Object> EARTH_RULES = Map.of(
            "model", "earth", "window_start", 23500, "window_end", 23620, "min_stay_days", 3, "max_leg_days", 15);

    /** A plan with this step limit runs until it is stopped. Under a time limit, one so small would converge. */
    static final int ENDLESS = 1_000_000;

    private Api() {}

    static URI uri(String path) {
        return URI.create(RestAssured.baseURI + ":" + RestAssured.port + path);
    }

    static ConditionFactory eventually() {
        return Awaitility.await().atMost(Duration.ofMinutes(3)).pollInSameThread();
    }

    /** A body with the catalogue, the rules and these names and values. */
    static Map<String, Object> body(Object... members) {
        Map<String, Object> body =
                new HashMap<>(Map.of("catalogue", CATALOGUE.hash(), "rules", RulesFile.write(RULES)));
        for (int index = 0; index < members.length; index += 2) {
            body.put((String) members[index], members[index + 1]);
        }
        return body;
    }

    static Response post(String path, Object... members) {
        return given().contentType(ContentType.JSON).body(body(members)).post(path);
    }

    /** The path of a new plan. */
    static String start(Object... members) {
        return post("/plans", members).then().statusCode(202).extract().header("Location");
    }

    static PlanStatus status(String plan) {
        return given().get(plan).then().statusCode(200).extract().as(PlanStatus.class);
    }

    static PlanStatus await(String plan, Predicate<PlanStatus> wanted) {
        PlanStatus status = eventually().until(() -> status(plan), seen -> wanted.test(seen) || seen.endedAt() != null);
        assertThat(status).matches(wanted);
        return status;
    }

    static PlanStatus awaitEnd(String plan) {
        return await(plan, status -> status.endedAt() != null);
    }

    static void assertProblem(Response response, int status, String detail) {
        response.then()
                .statusCode(status)
                .contentType("application/problem+json")
                .body("detail", containsString(detail));
    }
}
