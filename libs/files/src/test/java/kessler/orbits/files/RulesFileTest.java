package kessler.orbits.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesFileTest {
    private static final Mission FLOWN = MissionFile.parse(MissionFileTest.STAY, "flown");

    @Test
    void aFileChangesOnlyWhatItNames() {
        Rules rules = RulesFile.parse("""
                base: dry-run
                isp_s: 320  # the new engine
                window_start: 2028-01-01
                window_end: 2031-12-31T12:00:00Z
                max_launches: 3
                budget_meur: 250
                values_meur: {010: 80, 25730: 1.5e2}
                must_remove: [010]
                must_not_remove: 7
                concurrent_missions: 2
                """, "rules");

        assertThat(rules)
                .isEqualTo(Rules.DRY_RUN.toBuilder()
                        .ispS(320)
                        .windowStartMjd2000(10227)
                        .windowEndMjd2000(11687.5)
                        .set(RuleKey.MAX_LAUNCHES, 3)
                        .set(RuleKey.BUDGET_MEUR, 250.0)
                        .set(RuleKey.VALUES_MEUR, Map.of(10, 80.0, 25730, 150.0))
                        .mustRemove(Set.of(10))
                        .mustNotRemove(Set.of(7))
                        .set(RuleKey.CONCURRENT_MISSIONS, 2)
                        .build());
        assertThat(RulesFile.load("dry-run")).isEqualTo(Rules.DRY_RUN);
        assertThat(RulesFile.parse("kessler", "rules")).isEqualTo(Rules.KESSLER);
    }

    @Test
    void bothWrittenFormsReadBackExactly() {
        Random random = new Random(4);
        for (int round = 0; round < 50; round++) {
            Rules.Builder builder = Rules.KESSLER.toBuilder()
                    .dryMassKg(1 + 3000 * random.nextDouble())
                    .alphaMeurPerKg2(1e-5 * random.nextDouble())
                    .windowStartMjd2000(round % 2 == 0 ? 2028 : 2000 + 100 * random.nextDouble())
                    .windowEndMjd2000(9000);
            if (round % 3 == 0) {
                builder.set(RuleKey.MAX_LAUNCHES, 1 + round)
                        .set(RuleKey.BUDGET_MEUR, 55 + random.nextDouble())
                        .set(RuleKey.VALUES_MEUR, Map.of(round, random.nextDouble()))
                        .mustRemove(Set.of(4, 100))
                        .mustNotRemove(Set.of(5))
                        .fixedMissions(List.of(FLOWN));
            }
            Rules rules = builder.build();

            assertThat(RulesFile.parse(RulesFile.write(rules), "rules")).isEqualTo(rules);
            assertThat(RulesFile.parse(RulesFile.commented(rules), "rules")).isEqualTo(rules);
        }
    }

    @Test
    void onlyAFileMayNameOtherFiles(@TempDir Path folder) throws IOException {
        Path mission = Files.createDirectory(folder.resolve("flown")).resolve("mission-01.txt");
        Files.writeString(mission, MissionFileTest.STAY);
        Path file = Files.writeString(folder.resolve("rules.yaml"), "fixed_missions: [flown]\n");

        assertThat(RulesFile.load(file.toString()).fixedMissions()).containsExactly(FLOWN);
        assertThatThrownBy(() -> RulesFile.parse("fixed_missions: ['" + mission + "']", "rules"))
                .hasMessageContaining("may name no file");
        assertThatThrownBy(() -> RulesFile.parse(file.toString(), "rules")).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            isp: 300                      | "isp" is not a rule. Did you mean isp_s?
            max_lanches: 3                | "max_lanches" is not a rule. Did you mean max_launches?
            isp_s: -3                     | isp_s is -3. Give a value from 1
            isp_s: .nan                   | isp_s is ".nan". Give a plain number
            dry_mass_kg: 2,000            | dry_mass_kg is "2,000". Give a plain number
            isp_s:                        | isp_s needs one value
            kit_mass_kg: 2                | "kit_mass_kg" is given twice
            max_leg_days: 2001            | max_leg_days is 2001. Give a value from 0 to 2000
            max_dsm_per_leg: 6            | max_dsm_per_leg is 6. Give a value from 0 to 5
            max_launches: 2.5             | max_launches is "2.5". Give a whole number
            min_pericentre_m: 6600        | min_pericentre_m is 6600. Give a distance from the Earth's centre
            window_end: 2031-01-01        | window_end is 2031-01-01 and window_start is 2064-04-01
            window_start: 2028            | window_start is 2028, which could be a year or MJD2000
            min_stay_days: 30             | max_leg_days is 30, which leaves no time to fly
            budget_meur: 10               | budget_meur is 10, which pays for no launch
            must_not_remove: [1]          | must_not_remove names debris 1, and so does must_remove
            version: 3                    | version 3 is not known
            isp_s: &a 300                 | anchors and aliases are not read
            """)
    void namesTheLineTheCauseAndTheCure(String line, String message) {
        assertThatThrownBy(() -> RulesFile.parse("kit_mass_kg: 30\nmust_remove: [1]\n" + line, "rules"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("rules line 3: " + message);
    }

    @Test
    void aValueThatTheUserNeverWroteIsNotBlamedOnThem() {
        Rules late = RulesFile.parse("base: chemical\nwindow_start: 2195-01-01", "rules");

        assertThat(Epochs.toDate(late.datedFrom(0).windowEndMjd2000())).isEqualTo("2200-01-01");
        assertThatThrownBy(() -> RulesFile.parse("window_start: 2195-01-01", "rules"))
                .hasMessageContaining("window_end is 2072-05-01")
                .hasMessageEndingWith("start. These rules leave window_end out, so its value is the preset's");
    }

    @Test
    void refusesDeepNestingAndObjectsThatTheCatalogueLacks() {
        assertThatThrownBy(() -> RulesFile.parse("must_remove: " + "[".repeat(500), "rules"))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(
                        () -> RulesFile.parse("must_remove: [123]", "rules").requireFits(CatalogueGenerator.builtIn()))
                .hasMessageContaining("debris 123, which is not in the catalogue");
    }
}
