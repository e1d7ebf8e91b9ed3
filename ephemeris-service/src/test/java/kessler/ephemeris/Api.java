package kessler.ephemeris;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.UUID;
import kessler.kit.testing.TestKafka;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueWriter;

/** Requests to the service under test. Each comes as a new client, so that the low rate limit spares it. */
final class Api {
    private Api() {}

    static RequestSpecification visitor() {
        return RestAssured.given().header("X-Forwarded-For", UUID.randomUUID());
    }

    static RequestSpecification analyst() {
        return visitor().header("Authorization", "Bearer test-token");
    }

    static RequestSpecification sending(byte[] file) {
        TestKafka.awaitReady();
        return analyst().contentType("application/octet-stream").body(file);
    }

    static RequestSpecification sending(Catalogue catalogue) {
        return sending(CatalogueWriter.withNames(catalogue).getBytes(UTF_8));
    }

    static void assertProblem(Response response, int status, String detail) {
        response.then()
                .body("detail", containsString(detail))
                .body("status", equalTo(status))
                .statusCode(status)
                .contentType("application/problem+json");
    }
}
