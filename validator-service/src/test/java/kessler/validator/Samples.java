package kessler.validator;

import static org.hamcrest.Matchers.containsString;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.MissionFile;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A small catalogue, and missions whose costs can be worked out by hand. */
public final class Samples {
    public static final Catalogue CATALOGUE = CatalogueGenerator.generate(10, 5);

    /** What one debris costs if it is left. */
    public static final double LEFT_MEUR = 55.0018;

    /** The mass term of a mission that carries one kit: 2e-6 × 30². */
    public static final double KIT_MEUR = 0.0018;

    private Samples() {}

    /** A valid mission to one debris. Those of different slots keep the gap between missions. */
    public static String mission(int debrisId, int slot) {
        return mission(debrisId, slot, 5);
    }

    public static String mission(int debrisId, int slot, double stayDays) {
        Debris debris = CATALOGUE.get(debrisId);
        double arrival = 23_500 + 40 * slot;
        double departure = arrival + stayDays;
        return MissionFile.write(new Mission(List.of(
                new MissionEvent(arrival, debris.stateAt(arrival), 2030, Vector3D.ZERO, debrisId),
                new MissionEvent(departure, debris.stateAt(departure), 2000, Vector3D.ZERO, debrisId))));
    }

    public static RequestSpecification organiser() {
        return RestAssured.given().header("Authorization", "Bearer test-token").contentType("application/json");
    }

    public static void assertProblem(Response response, int status, String detail) {
        response.then()
                .body("detail", containsString(detail))
                .statusCode(status)
                .contentType("application/problem+json");
    }
}
