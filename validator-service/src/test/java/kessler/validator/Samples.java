package kessler.validator;

import static org.hamcrest.Matchers.containsString;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import kessler.orbits.State;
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

    /** A file with one circular coast, which is nowhere near its debris. A higher one is quicker to fly. */
    public static String coast(double days, double radiusM) {
        State start = new Elements(23_475, radiusM, 0, 1, 0, 0, 0).state();
        Debris from = CATALOGUE.get(1);
        Debris to = CATALOGUE.get(2);
        return MissionFile.write(new Mission(List.of(
                new MissionEvent(23_470, from.stateAt(23_470), 2060, Vector3D.ZERO, 1),
                new MissionEvent(23_475, start, 2030, Vector3D.ZERO, 1),
                new MissionEvent(23_475 + days, to.stateAt(23_475 + days), 2030, Vector3D.ZERO, 2),
                new MissionEvent(23_480 + days, to.stateAt(23_480 + days), 2000, Vector3D.ZERO, 2))));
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
