package kessler.validator;

import static org.hamcrest.Matchers.containsString;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.OptionalInt;
import kessler.motion.Orbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.State;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.orbits.files.TwelveColumns;
import kessler.orbits.input.MissionEvent;
import kessler.scenario.Scenario;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A small catalogue, and missions whose costs can be worked out by hand. */
public final class Samples {
    public static final Catalogue CATALOGUE = CatalogueGenerator.generate(10, 5);

    /** What one debris costs if it is left. */
    public static final double LEFT_MEUR = 55.0018;

    /** The mass term of a mission that carries one kit: 2e-6 × 30². */
    public static final double KIT_MEUR = 0.0018;

    /** Rules of the earth model, under which {@link #timeline} is valid. */
    public static final String EARTH_RULES = """
            base: chemical
            in_orbit: [{at: 1, date: 23500, propellant_kg: 10, kits: 1}]
            window_start: 23500
            proximity_dv_mps: 0
            descent: unchecked
            kit_mass_kg: 150
            unremoved_cost_meur: 60
            operations_meur_per_year: 0
            disposal_perigee_km: 2000
            """;

    private Samples() {}

    /** The servicer in orbit leaves its kit on the object beside it. */
    public static String timeline() {
        Rules rules = RulesFile.parse(EARTH_RULES, "rules");
        Orbit orbit = Scenario.of(CATALOGUE, rules).orbit(1);
        List<Segment> stay = List.of(
                new Segment(
                        Segment.Phase.STAY,
                        1,
                        23_500,
                        orbit.stateAt(23_500),
                        1360,
                        0,
                        0,
                        new Segment.Stay(new Kit(150, 0))),
                new Segment(
                        Segment.Phase.STAY, 1, 23_530, orbit.stateAt(23_530), 1210, 0, 0, new Segment.End(Kit.NONE)));
        return MissionFile.write(new Mission(Model.EARTH, OptionalInt.of(0), 1, rules.ispS(), 0, stay));
    }

    /** A valid mission to one debris. Those of different slots keep the gap between missions. */
    public static String mission(int debrisId, int slot) {
        return mission(debrisId, slot, 5);
    }

    public static String mission(int debrisId, int slot, double stayDays) {
        Debris debris = CATALOGUE.get(debrisId);
        double arrival = 23_500 + 40 * slot;
        double departure = arrival + stayDays;
        return MissionFile.write(TwelveColumns.mission(List.of(
                new MissionEvent(arrival, debris.elements().driftedTo(arrival).state(), 2030, Vector3D.ZERO, debrisId),
                new MissionEvent(
                        departure, debris.elements().driftedTo(departure).state(), 2000, Vector3D.ZERO, debrisId))));
    }

    /** A file with one circular coast, which is nowhere near its debris. A higher one is quicker to fly. */
    public static String coast(double days, double radiusM) {
        State start = new Elements(23_475, radiusM, 0, 1, 0, 0, 0).state();
        Debris from = CATALOGUE.get(1);
        Debris to = CATALOGUE.get(2);
        return MissionFile.write(TwelveColumns.mission(List.of(
                new MissionEvent(23_470, from.elements().driftedTo(23_470).state(), 2060, Vector3D.ZERO, 1),
                new MissionEvent(23_475, start, 2030, Vector3D.ZERO, 1),
                new MissionEvent(
                        23_475 + days, to.elements().driftedTo(23_475 + days).state(), 2030, Vector3D.ZERO, 2),
                new MissionEvent(
                        23_480 + days, to.elements().driftedTo(23_480 + days).state(), 2000, Vector3D.ZERO, 2))));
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
