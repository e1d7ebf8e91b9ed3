package kessler.search.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.Objective;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.Cloud;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;
import org.junit.jupiter.api.Test;

/** What steers a search before its last stage must not lead it away from the rules' best. */
class GuidanceTest {
    @Test
    void aSoftAnnealTakesHeavyObjectsThatAreWorthMoreWhereNoLimitBinds() {
        Map<Integer, DebrisProperties> properties = new HashMap<>();
        for (int id = 100; id < 106; id++) {
            properties.put(
                    id,
                    DebrisProperties.NONE
                            .with(Quantity.MASS_KG, id % 2 == 0 ? 16_000 : 1500)
                            .with(Quantity.VALUE_MEUR, id % 2 == 0 ? 11_500 : 10_000));
        }
        Rules rules = Cloud.EARTH.toBuilder()
                .set(RuleKey.MAX_LAUNCHES, 1)
                .set(RuleKey.MAX_KITS, 3)
                .maxPropellantKg(3000)
                .build();
        SearchProblem problem =
                new SearchProblem(Catalogue.of(Cloud.of(6, 1, 98).debris(), properties), rules);

        List<PlannedMission> best = AnnealTask.whole(1, 500, 1).run(problem).best();

        assertThat(best.get(0).itinerary().debrisIds()).containsExactlyInAnyOrder(100, 102, 104);
    }

    @Test
    void whereMoneyOnlyBreaksTiesNoFewerLaunchesAreTriedThanTheTargetsFill() {
        Rules.Builder rules =
                Cloud.EARTH.toBuilder().set(RuleKey.MAX_LAUNCHES, 5).set(RuleKey.MAX_KITS, 2);

        assertThat(fewest(12, rules.set(RuleKey.OBJECTIVE, Objective.VALUE))).isEqualTo(1);
        assertThat(fewest(12, rules.set(RuleKey.OBJECTIVE, Objective.COUNT))).isEqualTo(5);
        assertThat(fewest(7, rules)).isEqualTo(3);
        assertThat(fewest(12, rules.set(RuleKey.CONCURRENT_MISSIONS, 2))).isEqualTo(2);
        assertThat(fewest(12, rules.set(RuleKey.BUDGET_MEUR, 300.0))).isEqualTo(1);
    }

    @Test
    void aLooseLimitOnLegsDoesNotLowerTheFirstGuessAtLaunches() {
        Rules.Builder rules =
                Rules.KESSLER.toBuilder().windowStartMjd2000(11_000).windowEndMjd2000(29_000);

        assertThat(List.of(365.0, 2000.0))
                .map(days -> Launches.first(new SearchProblem(
                        CatalogueGenerator.builtIn(),
                        rules.set(RuleKey.MAX_LEG_DAYS, days).build())))
                .containsExactly(8, 8);
    }

    private static int fewest(int objects, Rules.Builder rules) {
        return Launches.worthTrying(new SearchProblem(Cloud.of(objects, 1, 98), rules.build()), 1);
    }
}
