package kessler.ephemeris;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.util.UUID;

/** Requests to the service under test. Each comes as a new client, so that the low rate limit spares it. */
final class Api {
    private Api() {}

    static RequestSpecification visitor() {
        return RestAssured.given().header("X-Forwarded-For", UUID.randomUUID());
    }

    static RequestSpecification analyst() {
        return visitor().header("Authorization", "Bearer test-token");
    }
}
