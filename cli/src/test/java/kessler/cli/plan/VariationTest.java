package kessler.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import kessler.cli.offline.ProblemOptions;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class VariationTest {
    @Test
    void rangesAreExactAndEachValueIsPlannedOnce() {
        Variation variation = Variation.parse("kit-mass=0.1:0.3:0.1,300,0.30");

        assertThat(variation.values().stream().map(variation::name))
                .containsExactly("kit-mass-0.1", "kit-mass-0.2", "kit-mass-0.3", "kit-mass-300");
    }

    @Test
    void eachNameChangesItsOwnRule() {
        assertThat(rules("isp=400").ispS()).isEqualTo(400);
        assertThat(rules("propellant=900").maxPropellantKg()).isEqualTo(900);
        assertThat(rules("launches=10").maxLaunches()).hasValue(10);
        assertThat(rules("dry-mass=1500").dryMassKg()).isEqualTo(1500);
        assertThat(rules("kit-mass=12.5").kitMassKg()).isEqualTo(12.5);
        assertThat(rules("budget=200").budgetMeur()).hasValue(200);
    }

    @Test
    void everyNumericKeyIsVariedUnderItsOwnName() {
        int varied = 0;
        for (RuleKey<?> key : RuleKey.all()) {
            if (Rules.ELECTRIC.find(key).orElse(null) instanceof Number usual) {
                double other = usual instanceof Integer ? usual.intValue() - 1 : usual.doubleValue() / 2;
                Variation variation = Variation.parse(key.name() + "=" + other);

                assertThat(variation
                                .swept()
                                .applied(
                                        Rules.ELECTRIC,
                                        variation.values().get(0).text())
                                .get(key))
                        .isInstanceOf(usual.getClass())
                        .isEqualTo(usual instanceof Integer ? (Object) (int) other : (Object) other);
                varied++;
            }
        }
        assertThat(varied).isGreaterThan(20);
    }

    @Test
    void sharesMayBePercentagesAndEpochsDates() {
        Variation margin = Variation.parse("DV-Margin=5%:15%:5%");
        Variation end = Variation.parse("window_end=2070-01-01:2070-01-31:30");

        assertThat(margin.values().stream().map(margin::name))
                .containsExactly("dv_margin-0.05", "dv_margin-0.1", "dv_margin-0.15");
        assertThat(end.values().stream().map(end::name))
                .containsExactly("window_end-2070-01-01", "window_end-2070-01-31");
    }

    @Test
    void choicesAreVariedToo() {
        Variation variation = Variation.parse("removal=Tow, kit");

        assertThat(variation.values().stream().map(variation::name)).containsExactly("removal-tow", "removal-kit");
        assertThat(rules("removal=tow", Rules.CHEMICAL).tows()).isTrue();
    }

    @Test
    void aTowsEndIsVariedWhereTheRulesNameNone() {
        Rules towing = RulesFile.parse("{base: electric, removal: tow}", "rules");

        assertThat(rules("tow_perigee_km=300", towing).find(RuleKey.TOW_PERIGEE_KM))
                .hasValue(300.0);
    }

    @Test
    void aWindowWithNoEndMovesWithItsStart() {
        ProblemOptions problem = new ProblemOptions();
        new CommandLine(CommandSpec.create().addMixin("problem", CommandSpec.forAnnotatedObject(problem)))
                .parseArgs("--rules", "chemical");
        Rules usual = problem.rules();

        Rules moved = rules("window_start=" + (usual.windowStartMjd2000() + 700), problem.undatedRules())
                .datedFor(problem.catalogue());

        assertThat(moved.windowEndMjd2000()).isEqualTo(usual.windowEndMjd2000() + 700);
    }

    private static Rules rules(String text) {
        return rules(text, Rules.KESSLER);
    }

    private static Rules rules(String text, Rules base) {
        Variation variation = Variation.parse(text);
        return variation.swept().applied(base, variation.values().get(0).text());
    }
}
