package kessler.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import kessler.orbits.Rules;
import org.junit.jupiter.api.Test;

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

    private static Rules rules(String text) {
        Variation variation = Variation.parse(text);
        BigDecimal value = variation.values().get(0);
        return variation.applied(Rules.KESSLER, value);
    }
}
