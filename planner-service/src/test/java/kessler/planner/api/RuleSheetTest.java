package kessler.planner.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RuleSheetTest {
    private static final String EVERY_KIND = """
            base: electric
            max_kits: null
            disposal_perigee_km: null
            removal: tow
            tow_perigee_km: 280
            thrust_in_eclipse: yes
            window_start: 2028-01-01T07:13:59.123Z
            window_end: 2031-01-01
            launch_ltan: 10:20
            dv_margin: 7%
            alpha_meur_per_kg2: 1e-9
            space_weather: {2028-02: [120, 11], 2028-01: [99.5, 7]}
            in_orbit: [{at: 5, date: 2028-10-10, propellant_kg: 60}]
            values_meur: {12: 200, 40: 0.5}
            must_remove: [12]
            already_removed: [5]
            sequences: [[3, 1], [8]]
            """;

    static Stream<Rules> rules() {
        return Stream.of(
                Rules.DRY_RUN,
                Rules.CHEMICAL,
                RulesFile.parse(EVERY_KIND, "rules"),
                Rules.KESSLER.toBuilder()
                        .fixedMissions(List.of(MissionFile.parse(
                                "23500,7e6,0,0,0,7500,0,2030,0,0,0,0\n23505,0,7e6,0,-7500,0,0,2000,0,0,0,0", "fixed")))
                        .mustNotRemove(IntStream.range(100_000, 170_000).boxed().collect(Collectors.toSet()))
                        .build());
    }

    @ParameterizedTest
    @MethodSource("rules")
    void bothFormsReadBackAsTheSameRules(Rules rules) {
        RuleSheet sheet = RuleSheet.of(rules);

        assertThat(RulesFile.parse(RulesText.of(new ObjectMapper().valueToTree(sheet.values())), "values"))
                .isEqualTo(rules);
        assertThat(RulesFile.parse(sheet.text(), "text")).isEqualTo(rules);
    }
}
