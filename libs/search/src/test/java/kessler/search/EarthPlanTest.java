package kessler.search;

import static kessler.search.Plans.NOBODY;
import static kessler.search.Plans.assertRefused;
import static kessler.search.Plans.brief;
import static kessler.search.Plans.orders;
import static kessler.search.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Descent;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Removal;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of the earth model, from a request to missions that the validator accepts. */
class EarthPlanTest {
    private static final Catalogue TWO_PLANES = Cloud.of(6, 2, 98);
    private static final Catalogue ONE_PLANE = Cloud.of(5, 1, 98);
    private static final double START_MJD2000 = Cloud.EARTH.windowStartMjd2000();

    private static Rules.Builder earth() {
        return Cloud.EARTH.toBuilder();
    }

    private static Rules.Builder inOrbit(Servicer servicer) {
        return earth().set(RuleKey.MAX_LAUNCHES, 0).set(RuleKey.IN_ORBIT, List.of(servicer));
    }

    @ParameterizedTest
    @ValueSource(strings = {"anneal", "greedy", "incremental-beam", "set-cover", "greedy-cover", "hybrid"})
    void launchesTakeTurnsAndCarryNoMoreThanTheirKits(String strategy) {
        Rules rules = earth().set(RuleKey.MAX_KITS, 2)
                .set(RuleKey.MAX_LAUNCHES, 2)
                .set(RuleKey.CONCURRENT_MISSIONS, 1)
                .set(RuleKey.ALREADY_REMOVED, Set.of(100))
                .build();
        PlanResult result = plan(brief(TWO_PLANES, rules, strategy));
        assertThat(orders(result.missions())).hasSize(2).allMatch(order -> order.size() == 2 && !order.contains(100));
        assertThat(result.leftIds()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"anneal", "beam"})
    void towsOnlyWhatFitsTheTank(String strategy) {
        Catalogue catalogue = Cloud.with(
                Cloud.of(3, 1, 98), DebrisProperties.Quantity.MASS_KG, Map.of(100, 300.0, 101, 300.0, 102, 90_000.0));
        Rules rules = earth().set(RuleKey.REMOVAL, Removal.TOW).build();
        assertThat(plan(brief(catalogue, rules, strategy)).leftIds()).containsExactly(102);
    }

    @Test
    void aFixedPlaneOfLaunchDecidesWhichObjectGoes() {
        for (double inclinationDeg : new double[] {74, 98}) {
            Catalogue catalogue = Catalogue.of(
                    List.of(Cloud.of(1, 1, 74).get(100), Cloud.of(2, 1, 98).get(101)));
            Rules rules =
                    earth().set(RuleKey.LAUNCH_INCLINATION_DEG, inclinationDeg).build();
            assertThat(plan(brief(catalogue, rules)).leftIds()).containsExactly(inclinationDeg == 74 ? 101 : 100);
        }
    }

    @Test
    void anObjectsOwnStayAndValueCount() {
        Rules rules =
                earth().set(RuleKey.MAX_KITS, 1).set(RuleKey.MAX_LAUNCHES, 1).build();
        Catalogue valued = Cloud.with(ONE_PLANE, DebrisProperties.Quantity.VALUE_MEUR, Map.of(103, 200.0));
        assertThat(orders(plan(brief(valued, rules)).missions())).containsExactly(List.of(103));
        Catalogue slow = Cloud.with(
                Cloud.of(3, 1, 98), DebrisProperties.Quantity.STAY_DAYS, Map.of(100, 12.0, 101, 1.0, 102, 400.0));
        assertThat(plan(brief(slow, Cloud.EARTH)).leftIds()).containsExactly(102);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aServicerInOrbitUsesItsKitsAndPaysOnlyForItsOperations(boolean placeIsGone) {
        Rules rules = inOrbit(new Servicer(102, START_MJD2000 + 20, 600, 3))
                .set(RuleKey.ALREADY_REMOVED, placeIsGone ? Set.of(102) : Set.<Integer>of())
                .build();
        PlanResult result = plan(brief(ONE_PLANE, rules));
        assertThat(result.missions()).singleElement().matches(mission -> !mission.isLaunched());
        assertThat(orders(result.missions()).get(0)).hasSize(3).matches(order -> order.contains(102) != placeIsGone);
        Mission mission = result.missions().get(0);
        double years = (mission.endMjd2000() - mission.startMjd2000()) / 365.25;
        assertThat(result.costMeur()).isCloseTo(years * rules.get(RuleKey.OPERATIONS_MEUR_PER_YEAR), within(1e-6));
    }

    @Test
    void aLaunchTakesThePlaneThatTheServicerCannotReach() {
        Rules rules = inOrbit(new Servicer(100, START_MJD2000, 600, 6))
                .set(RuleKey.MAX_LAUNCHES, 1)
                .build();
        PlanResult result = plan(brief(TWO_PLANES, rules));
        assertThat(result.leftIds()).isEmpty();
        assertThat(result.missions()).extracting(Mission::isLaunched).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void chosenOrdersAreKeptAndTheRestIsPlannedBetweenThem() {
        List<List<Integer>> chosen = List.of(List.of(104, 100), List.of(105, 101));
        Rules rules = earth().set(RuleKey.SEQUENCES, chosen)
                .set(RuleKey.CONCURRENT_MISSIONS, 1)
                .set(RuleKey.MAX_LAUNCHES, 4)
                .build();
        PlanResult result = plan(brief(TWO_PLANES, rules));
        assertThat(orders(result.missions())).containsAll(chosen).hasSize(4);

        Rules own = inOrbit(new Servicer(102, START_MJD2000, 600, 3))
                .set(RuleKey.SEQUENCES, chosen.subList(0, 1))
                .build();
        assertThat(orders(plan(brief(TWO_PLANES, own)).missions())).containsExactly(chosen.get(0));
    }

    @Test
    void anOrderThatFlightRefusesEndsThePlanWithTheReason() {
        Rules rules = earth().set(RuleKey.SEQUENCES, List.of(List.of(100, 102)))
                .set(RuleKey.MAX_LAUNCHES, 1)
                .build();
        try (WatchedWorkers workers = new WatchedWorkers(TWO_PLANES, rules, 2)) {
            workers.barred.add(List.of(100, 102));
            assertThatThrownBy(
                            () -> CampaignPlanner.plan(brief(TWO_PLANES, rules).build(), workers, NOBODY))
                    .isInstanceOf(InputException.class)
                    .hasMessage("the order [100, 102] cannot be flown: barred");
        }
    }

    @Test
    void refusesAnOrderWithTheRuleThatBinds() {
        Rules rules =
                earth().set(RuleKey.SEQUENCES, List.of(List.of(100, 102, 104))).build();
        assertRefused(
                brief(TWO_PLANES, rules.toBuilder().set(RuleKey.MAX_KITS, 2).build()),
                "max_kits is 2. Raise that to 3");
        assertRefused(
                brief(
                        TWO_PLANES,
                        rules.toBuilder().windowEndMjd2000(START_MJD2000 + 9).build()),
                "Move window_end later");
        assertRefused(
                brief(
                        TWO_PLANES,
                        rules.toBuilder().set(RuleKey.BUDGET_MEUR, 55.1).build()),
                "budget_meur leaves 55.1");
        assertRefused(
                brief(
                        TWO_PLANES,
                        earth().set(RuleKey.SEQUENCES, List.of(List.of(100, 101)))
                                .build()),
                "from debris 100 to 101");
        assertRefused(brief(TWO_PLANES, rules, "hybrid"), "Use the strategy anneal");
        Rules crowded = earth().set(RuleKey.SEQUENCES, List.of(List.of(100), List.of(101)))
                .set(RuleKey.CONCURRENT_MISSIONS, 1)
                .set(RuleKey.MISSION_GAP_DAYS, 200.0)
                .build();
        assertRefused(brief(TWO_PLANES, crowded), "concurrent_missions at 1");
    }

    @Test
    void thePropellantThatARefusalAsksForIsEnough() {
        Rules.Builder rules =
                earth().set(RuleKey.SEQUENCES, List.of(List.of(100, 102, 104))).set(RuleKey.MAX_LAUNCHES, 1);
        PlanRequest small =
                brief(TWO_PLANES, rules.maxPropellantKg(200).build()).build();
        Matcher asked = Pattern.compile("about (\\d+) kg of propellant, and max_propellant_kg is 200")
                .matcher(String.valueOf(catchThrowable(() -> CampaignPlanner.check(small))));
        assertThat(asked.find()).isTrue();
        double askedKg = Double.parseDouble(asked.group(1));
        assertThat(plan(brief(TWO_PLANES, rules.maxPropellantKg(askedKg).build()))
                        .missions())
                .hasSize(1);
        assertRefused(brief(TWO_PLANES, rules.maxPropellantKg(0.8 * askedKg).build()), "max_propellant_kg");
    }

    @Test
    void refusesRulesThatNothingCanMeet() {
        assertRefused(
                brief(TWO_PLANES, earth().set(RuleKey.UNREMOVED_COST_MEUR, 5.0).build()),
                "no removal pays",
                "a value above 10.0");
        assertRefused(
                brief(TWO_PLANES, earth().maxPropellantKg(50).build()),
                "no mission can remove even one",
                "max_propellant_kg is 50");
        Rules tows = earth().set(RuleKey.REMOVAL, Removal.TOW)
                .set(RuleKey.DESCENT, Descent.UNCHECKED)
                .build();
        assertRefused(brief(TWO_PLANES, tows), "no object", "mass");
        assertRefused(
                brief(TWO_PLANES, earth().set(RuleKey.MIN_ALTITUDE_KM, 900.0).build()), "no object", "min_altitude_km");
        Rules greedy = earth().mustRemove(Set.of(100, 102))
                .set(RuleKey.MAX_KITS, 1)
                .set(RuleKey.MAX_LAUNCHES, 1)
                .build();
        assertRefused(brief(TWO_PLANES, greedy), "must_remove needs 2 new launches");
        assertRefused(
                brief(
                        TWO_PLANES,
                        inOrbit(new Servicer(100, START_MJD2000, 5, 1)).build()),
                "propellant_kg is 5");
        Rules stranded = inOrbit(new Servicer(100, START_MJD2000, 5, 1))
                .mustNotRemove(Set.of(100))
                .build();
        assertRefused(brief(TWO_PLANES, stranded), "no mission can remove even one", "propellant_kg is 5");
    }
}
