package kessler.search;

import static kessler.search.Plans.assertRefused;
import static kessler.search.Plans.brief;
import static kessler.search.Plans.orders;
import static kessler.search.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An earlier campaign, and a newer catalogue whose objects its missions miss. */
class ReplanningTest {
    private static final Catalogue OLDER = Cloud.of(6, 2, 98);
    private static final Catalogue NEWER = Cloud.newer(OLDER);

    static Stream<Rules> bothModels() {
        return Stream.of(Cloud.RULES, Cloud.EARTH);
    }

    @ParameterizedTest
    @MethodSource("bothModels")
    void theEarlierOrdersAreFlownFirstAndTheEndIsNoWorseThanAFreshPlan(Rules rules) {
        Rules one = rules.toBuilder().set(RuleKey.MAX_LAUNCHES, 1).build();
        List<Mission> poor = plan(brief(OLDER, one)).missions();
        List<List<Mission>> flown = new ArrayList<>();
        PlanObserver observer = new PlanObserver() {
            @Override
            public boolean flown(List<Mission> missions) {
                return flown.add(missions);
            }
        };
        PlanRequest request = brief(NEWER, rules).startFrom(poor).build();

        PlanResult result = plan(request, 2, observer);

        assertThat(Plans.report(request, poor).valid()).isFalse();
        assertThat(orders(flown.get(0))).isEqualTo(orders(poor));
        assertThat(Plans.report(request, flown.get(0)).valid()).isTrue();
        assertThat(result.leftIds()).isEmpty();
        assertThat(result.costMeur())
                .isLessThanOrEqualTo(plan(brief(NEWER, rules)).costMeur());
    }

    @Test
    void anObjectThatIsGoneIsLeftOutOfTheEarlierOrder() {
        List<Mission> earlier = plan(brief(OLDER, Cloud.EARTH)).missions();
        Catalogue fewer = NEWER.withOnly(NEWER.debris().subList(1, 6));
        assertThat(plan(brief(fewer, Cloud.EARTH, "beam").startFrom(earlier)).leftIds())
                .isEmpty();
    }

    @Test
    void aFixedMissionOfTheEarthModelKeepsItsOrder() {
        List<Integer> order = List.of(104, 100);
        Rules chosen = Cloud.EARTH.toBuilder()
                .set(RuleKey.SEQUENCES, List.of(order))
                .set(RuleKey.MAX_LAUNCHES, 1)
                .build();
        List<Mission> fixed = plan(brief(OLDER, chosen)).missions();
        Rules rules = Cloud.EARTH.toBuilder()
                .fixedMissions(fixed)
                .set(RuleKey.MAX_LAUNCHES, 2)
                .build();

        assertThat(plan(brief(OLDER, rules)).missions()).containsAll(fixed).hasSize(2);
        PlanResult result = plan(brief(NEWER, rules));
        assertThat(orders(result.missions())).contains(order);
        assertThat(result.leftIds()).containsExactly(102);
    }

    @Test
    void aFixedMissionOfTheGameThatCannotHoldIsRefused() {
        Rules rules = Cloud.RULES.toBuilder()
                .fixedMissions(plan(brief(OLDER, Cloud.RULES)).missions().subList(0, 1))
                .build();
        assertRefused(brief(NEWER, rules), "cannot be kept", "where this catalogue has it");
        assertRefused(
                brief(
                        OLDER,
                        rules.toBuilder()
                                .windowStartMjd2000(23000)
                                .windowEndMjd2000(24001)
                                .build()),
                "window_end");
        assertRefused(
                brief(OLDER, rules.toBuilder().set(RuleKey.MIN_STAY_DAYS, 20.0).build()), "min_stay_days");
        assertRefused(
                brief(OLDER, rules.toBuilder().set(RuleKey.MAX_LEG_DAYS, 5.1).build()), "max_leg_days");
        assertRefused(brief(OLDER, rules.toBuilder().dryMassKg(2100).build()), "dry_mass_kg");
        assertRefused(brief(OLDER, rules.toBuilder().maxPropellantKg(1).build()), "max_propellant_kg");
    }
}
