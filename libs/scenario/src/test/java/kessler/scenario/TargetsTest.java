package kessler.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Servicer;
import kessler.orbits.State;
import kessler.orbits.Status;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.RulesFile;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetsTest {
    private static final double EPOCH = 10_227;
    private static final DebrisProperties HEAVY = DebrisProperties.of(Map.of("mass_kg", 8226.0, "area_m2", 40.0));

    private static final Catalogue SKY = Catalogue.of(List.of(
            object(1, "OLD R/B", 840, HEAVY),
            object(2, "TELESCOPE", 600, HEAVY),
            object(3, "SOUNDER", 420, HEAVY.with(Status.WORKING)),
            object(4, "RETIRED", 780, HEAVY.with(Status.DEAD)),
            object(5, "LOW R/B", 380, HEAVY),
            object(6, "OTHER R/B", 840, DebrisProperties.NONE),
            object(7, "RELAY", 800, HEAVY.with(Status.WORKING))));

    private static Debris object(int id, String name, double altitudeKm, DebrisProperties properties) {
        return new Debris(
                id, name, new Elements(EPOCH, Earth.RADIUS_M + 1000 * altitudeKm, 0, 1.24, 0, 0, 0), properties);
    }

    private static Scenario scenario(String keys) {
        return Scenario.of(SKY, RulesFile.parse("base: chemical\n" + keys.replace(';', '\n'), "rules"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | ''                                      |
            4 | ''                                      |
            2 | ''                                      | NOT_KNOWN_DEAD
            2 | descent: unchecked                      | NOT_KNOWN_DEAD
            2 | must_remove: [2]                        |
            2 | sequences: [[2]]                        |
            2 | unknown_payloads: dead                  |
            7 | unknown_payloads: dead                  | WORKING
            7 | must_remove: [7]                        | WORKING
            7 | allow_working: true                     | WORKING
            7 | must_remove: [7];allow_working: true    |
            5 | ''                                      | FALLS_BY_ITSELF
            6 | ''                                      | NO_MASS
            6 | descent: unchecked                      |
            1 | kit_mass_kg: 150                        | KIT_TOO_SMALL
            1 | kit_mass_kg: 870                        |
            1 | must_not_remove: [1]                    | FORBIDDEN
            """)
    void onlyWhatIsDeadStaysUpAndCanBeBroughtDownIsATarget(int id, String keys, Targets.Bar bar) {
        assertThat(scenario(keys)
                        .targets()
                        .refusal(id)
                        .map(Targets.Refusal::bar)
                        .orElse(null))
                .isEqualTo(bar);
    }

    @Test
    void theKitThatARefusalAsksForWouldDo() {
        String askedKg = scenario("kit_mass_kg: 150")
                .targets()
                .whyNot(1)
                .orElseThrow()
                .replaceAll(".*one of (\\d+) kg would.*", "$1");

        assertThat(scenario("kit_mass_kg: " + askedKg).targets().contains(1)).isTrue();
        assertThat(scenario("kit_mass_kg: " + (Integer.parseInt(askedKg) - 1))
                        .targets()
                        .contains(1))
                .isFalse();
    }

    @Test
    void aWorkingSatelliteIsGivenNoReentry() {
        assertThat(scenario("").orbit(3).reentryMjd2000()).isInfinite();
    }

    @Test
    void realObjectsGetRealPhysicsAndInventedOnesTheCompetitions() {
        Catalogue invented = CatalogueGenerator.generate(3, 1);

        assertThat(RulesFile.parseFor(SKY, null)).isEqualTo(Rules.CHEMICAL);
        assertThat(RulesFile.parseFor(invented, null)).isEqualTo(Rules.KESSLER);
        assertThat(Scenario.of(invented, Rules.CHEMICAL)
                        .targets()
                        .contains(invented.debris().get(0).id()))
                .isTrue();
    }

    @Test
    void aStaleMissionKeepsItsVehicle() {
        State nowhere = new State(Vector3D.PLUS_I, Vector3D.PLUS_J);
        Mission launched = new Mission(
                Model.EARTH,
                OptionalInt.empty(),
                1,
                320,
                0,
                List.of(
                        new Segment(Segment.Phase.STAY, 1, EPOCH + 10, nowhere, 2000, 0, 0, new Segment.Stay(Kit.NONE)),
                        new Segment(
                                Segment.Phase.DISPOSAL,
                                1,
                                EPOCH + 40,
                                nowhere,
                                2000,
                                0,
                                0,
                                new Segment.End(Kit.NONE))));
        Rules rules = Rules.CHEMICAL.toBuilder()
                .fixedMissions(List.of(launched))
                .set(RuleKey.IN_ORBIT, List.of(new Servicer(4, EPOCH, 500, 2)))
                .build();

        assertThat(Scenario.of(SKY, rules).sequences()).containsExactly(new Sequence(OptionalInt.empty(), List.of(1)));
    }

    @Test
    void aLargerTankChangesNoEstimatedMass() {
        assertThat(scenario("thrust_n: 0.3;max_propellant_kg: 50").usualMasses())
                .isEqualTo(scenario("thrust_n: 0.3;max_propellant_kg: 5000").usualMasses());
    }
}
