package kessler.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.RulesFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EarthRulesTest {
    private static final Catalogue CATALOGUE = Catalogue.of(
            IntStream.rangeClosed(1, 4)
                    .mapToObj(id -> new Debris(id, "", new Elements(9000.25 + id, 7.2e6, 0.001, 1.24, id, 0, 0)))
                    .toList(),
            Map.of(
                    1,
                    DebrisProperties.of(Map.of("mass_kg", 2000.0)),
                    2,
                    DebrisProperties.of(Map.of("mass_kg", 500.0, "value_meur", 7.0))));

    @Test
    void everyKeyReadsBackFromBothWrittenForms() {
        Rules rules = parse("""
                model: Earth
                solar_activity: HIGH
                space_weather: {2028-01: [120.5, 11]}
                max_kits: null
                disposal_perigee_km:
                thrust_n: 0.06
                duty_cycle: 50 %
                thrust_in_eclipse: yes
                in_orbit: [{at: 1, date: 2023-10-10, propellant_kg: 600}]
                launch_ltan: 10:30
                removal: tow
                tow_perigee_km: 250
                dv_margin: 12.5%
                max_launches: 0
                already_removed: [A0001]
                sequences: [2, 3]
                """).datedFor(CATALOGUE);

        assertThat(rules.get(RuleKey.DUTY_CYCLE)).isEqualTo(0.5);
        assertThat(rules.get(RuleKey.DV_MARGIN)).isEqualTo(0.125);
        assertThat(rules.get(RuleKey.LAUNCH_LTAN)).isEqualTo(10.5);
        assertThat(rules.get(RuleKey.ALREADY_REMOVED)).containsExactly(100_001);
        assertThat(rules.get(RuleKey.SEQUENCES)).containsExactly(List.of(2, 3));
        assertThat(rules.find(RuleKey.DISPOSAL_PERIGEE_KM)).isEmpty();
        assertThat(Epochs.toDate(rules.windowStartMjd2000())).isEqualTo("2023-10-10");
        for (Rules each : List.of(rules, Rules.CHEMICAL, Rules.ELECTRIC.datedFor(CATALOGUE))) {
            assertThat(parse(RulesFile.write(each))).isEqualTo(each);
            assertThat(parse(RulesFile.commented(each))).isEqualTo(each);
        }
    }

    @Test
    void aPresetsWindowOpensAfterTheNewestEpoch() {
        assertThat(Rules.CHEMICAL.datedFor(CATALOGUE).windowStartMjd2000()).isEqualTo(9005);
        assertThat(Rules.KESSLER.datedFor(CATALOGUE)).isEqualTo(Rules.KESSLER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            isp_s: 300;dv_margin: 0.1                             | line 2: dv_margin is a rule of the earth model
            model: earth;min_pericentre_m: 6600000                | line 2: min_pericentre_m is a rule of GTOC9
            base: kessler;model: earth                            | line 1: base is kessler, which is not of the model earth
            model: earth;dv_margin: 10                            | line 2: dv_margin is 10, which is more than the whole
            model: earth;removal: laser                           | Choose kit or tow
            model: earth;launch_ltan: 25:00                       | Give a time of day
            model: earth;max_launches: 0                          | no servicer is in_orbit
            model: earth;tow_altitude_km: 350;tow_perigee_km: 300 | Keep one of the two
            model: earth;in_orbit: [{at: 1, kits: 2}]             | a servicer with no date
            model: earth;in_orbit: [{at: 1, date: 2028-01-01, propellant_kg: 9000, kits: 2}] | propellant_kg is 9000
            model: earth;sequences: [[1, 2], [2, 3]]              | sequences visit debris 2 twice
            model: earth;sequences: [1, 2];must_not_remove: [2]   | and so does must_not_remove
            model: earth;sequences: [[1], [2]];max_launches: 1    | sequences lists 2 orders
            """)
    void whatCannotBeHonouredIsRefusedWithItsLineAndCure(String lines, String message) {
        assertThatThrownBy(() -> parse(lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anObjectsValueIsTheMostParticularOneGiven() {
        Scenario scenario =
                Scenario.of(CATALOGUE, parse("model: earth\nvalue_meur_per_tonne: 10\nalready_removed: [4]"));
        assertThat(IntStream.rangeClosed(1, 4).mapToObj(scenario::valueMeur)).containsExactly(20.0, 7.0, 60.0, 0.0);
        assertThat(Scenario.of(CATALOGUE, parse("model: earth\nvalues_meur: {2: 9}"))
                        .valueMeur(2))
                .isEqualTo(9);
    }

    @Test
    void anOrderGoesToTheServicerAtItsStartThenToAnIdleOneThenToALaunch() {
        Scenario scenario = Scenario.of(CATALOGUE, parse("""
                model: earth
                in_orbit:
                  - {at: 1, date: 2028-01-01, propellant_kg: 600, kits: 2}
                  - {at: 2, date: 2028-01-01, propellant_kg: 600, kits: 2}
                sequences: [[3], [2], [4]]
                """));
        assertThat(scenario.sequences())
                .map(Sequence::servicer)
                .containsExactly(OptionalInt.of(0), OptionalInt.of(1), OptionalInt.empty());
        assertThat(scenario.removesItsPlace(0)).isFalse();
        assertThat(scenario.removesItsPlace(1)).isTrue();
    }

    @Test
    void unknownIdsMissingMassesAndOldElementsAreReported() {
        assertThat(String.join(
                        "\n",
                        Scenario.of(CATALOGUE, parse("must_not_remove: [9]\nvalues_meur: {8: 1}"))
                                .warnings()))
                .contains("40 years old", "--rules chemical", "must_not_remove names 9", "values_meur names 8");
        assertThat(Scenario.of(CATALOGUE, Rules.CHEMICAL).warnings())
                .singleElement()
                .asString()
                .startsWith("No mass is known for 3, 4.");
        assertThat(Scenario.of(CATALOGUE, Rules.CHEMICAL.datedFrom(8900)).warnings())
                .anyMatch(warning -> warning.contains("planned in the past"));
        assertThat(Scenario.of(CatalogueGenerator.generate(20, 1), Rules.KESSLER)
                        .warnings())
                .isEmpty();
    }

    private static Rules parse(String text) {
        return RulesFile.parse(text, "rules");
    }
}
