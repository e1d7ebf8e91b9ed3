package kessler.search;

import static kessler.search.Plans.assertRefused;
import static kessler.search.Plans.brief;
import static kessler.search.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kessler.orbits.Catalogue;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Objective;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.InventedSky;
import kessler.risk.Population;
import kessler.risk.Ranking;
import kessler.scenario.Candidates;
import kessler.scenario.Costs;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Objects of unlike masses, whose kits outweigh the servicer, under the real presets' limits and prices. */
class UnlikeKitsTest {
    private static final Catalogue EIGHT = Cloud.weighed(Cloud.of(8, 1, 98));

    private static Rules.Builder launches(int count) {
        return Cloud.EARTH.toBuilder().set(RuleKey.MAX_LAUNCHES, count);
    }

    /** A thousandth of a MEUR is a quarter of a kilogram at launch, or four hours of operations. */
    @ParameterizedTest
    @CsvSource({
        "5, 1, 1, 6, 20000, 1000, 1000, MASS",
        "8, 1, 1, 8, 20000, 1000, 1000, MASS",
        "8, 1, 1, 8, 4500, 1000, 1000, MASS",
        "8, 1, 2, 6, 20000, 30, 1000, COUNT",
        "7, 1, 3, 6, 20000, 1000, 150, MASS",
        "8, 2, 2, 3, 4000, 1000, 1000, VALUE",
        "10, 2, 3, 4, 20000, 1000, 1000, VALUE"
    })
    void findsTheExactOptimumOnTheGridWithItsOrder(
            int size,
            int planes,
            int launches,
            int kits,
            double liftKg,
            double lifeDays,
            double budgetMeur,
            Objective objective) {
        Catalogue catalogue = Cloud.weighed(Cloud.of(size, planes, 98));
        Rules.Builder builder = launches(launches)
                .windowEndMjd2000(Cloud.EARTH.windowStartMjd2000() + 90)
                .set(RuleKey.MAX_KITS, kits)
                .set(RuleKey.MAX_LAUNCH_MASS_KG, liftKg)
                .set(RuleKey.SERVICER_LIFE_DAYS, lifeDays)
                .set(RuleKey.BUDGET_MEUR, budgetMeur)
                .set(RuleKey.OBJECTIVE, objective);
        Rules rules = (objective == Objective.VALUE ? builder.set(RuleKey.VALUE_MEUR_PER_TONNE, 8.0) : builder).build();
        SearchProblem problem = new SearchProblem(catalogue, rules);

        assertThat(estimatedLossMeur(problem)).isCloseTo(new ExactOrders(problem).lossMeur(), within(1e-3));
    }

    @Test
    void aLooserLimitNeverGivesAWorsePlan() {
        Rules tight = launches(1)
                .set(RuleKey.MAX_KITS, 3)
                .set(RuleKey.MAX_LAUNCH_MASS_KG, 4000.0)
                .set(RuleKey.SERVICER_LIFE_DAYS, 40.0)
                .maxPropellantKg(700)
                .set(RuleKey.BUDGET_MEUR, 160.0)
                .build();
        double tightMeur = estimatedLossMeur(new SearchProblem(EIGHT, tight));

        assertThat(List.of(
                        tight.toBuilder().set(RuleKey.MAX_KITS, 5),
                        tight.toBuilder().set(RuleKey.MAX_LAUNCH_MASS_KG, 5000.0),
                        tight.toBuilder().set(RuleKey.SERVICER_LIFE_DAYS, 100.0),
                        tight.toBuilder().maxPropellantKg(1000),
                        tight.toBuilder().set(RuleKey.MAX_LAUNCHES, 2),
                        tight.toBuilder().set(RuleKey.BUDGET_MEUR, 300.0),
                        tight.toBuilder().set(RuleKey.MAX_LEG_DAYS, 50.0),
                        tight.toBuilder().set(RuleKey.MAX_LEG_DAYS, 2000.0),
                        tight.toBuilder().windowEndMjd2000(24400)))
                .map(looser -> estimatedLossMeur(new SearchProblem(EIGHT, looser.build())))
                .allSatisfy(lossMeur -> assertThat(lossMeur).isLessThan(tightMeur + 0.02))
                .anyMatch(lossMeur -> lossMeur < 0.9 * tightMeur);
    }

    @ParameterizedTest
    @ValueSource(strings = {"anneal", "greedy", "greedy-cover"})
    void aFlownCampaignKeepsTheLaunchMassTheLifeAndTheBudgetAndReportsItsMoney(String strategy) {
        Rules rules = launches(3)
                .set(RuleKey.MAX_LAUNCH_MASS_KG, 3500.0)
                .set(RuleKey.SERVICER_LIFE_DAYS, 40.0)
                .set(RuleKey.BUDGET_MEUR, 160.0)
                .build();
        List<Double> estimatesMeur = new ArrayList<>();

        PlanResult result = plan(brief(EIGHT, rules, strategy).build(), 2, new PlanObserver() {
            @Override
            public void estimated(String phase, double estimatedCostMeur, int launches, int removed) {
                estimatesMeur.add(estimatedCostMeur);
            }
        });

        assertThat(result.missions()).hasSize(2).allSatisfy(mission -> {
            assertThat(mission.launchMassKg()).isBetween(2500.0, 3500.0);
            assertThat(mission.endMjd2000() - mission.startMjd2000()).isLessThan(40);
        });
        assertThat(result.costMeur())
                .isEqualTo(Costs.totalMeur(rules, result.missions()))
                .isLessThan(160);
        assertThat(estimatesMeur).last().satisfies(meur -> assertThat(meur).isCloseTo(result.costMeur(), within(5.0)));
    }

    @Test
    void aPlanThatGoesOnFromItsBestOffersNothingThatRemovesLess() {
        Rules rules = launches(2).set(RuleKey.MAX_KITS, 2).build();
        List<Mission> best = plan(brief(EIGHT, rules)).missions();
        List<Set<Integer>> offered = new ArrayList<>();

        plan(
                brief(EIGHT, rules)
                        .parameters(Map.of("iterations", 1.0))
                        .stepLimit(1)
                        .startFrom(best)
                        .build(),
                2,
                new PlanObserver() {
                    @Override
                    public boolean flown(List<Mission> missions) {
                        return offered.add(SearchProblem.removedBy(missions));
                    }
                });

        assertThat(offered).containsOnly(SearchProblem.removedBy(best));
    }

    @Test
    void whereWorthFallsWithTheDateObjectsGoSooner() {
        Catalogue sky = InventedSky.generate(3);
        Rules rules =
                Rules.CHEMICAL.toBuilder().set(RuleKey.MAX_LAUNCHES, 1).build().datedFor(sky);
        Ranking ranking = new Ranking(new Population(sky, List.of()), Candidates.outlook(rules));
        Catalogue stages = Candidates.all(Catalogue.of(sky.debris().subList(0, 4)), rules, ranking, false);
        SearchProblem byRisk = new SearchProblem(stages, rules);
        SearchProblem byCount = new SearchProblem(
                stages,
                rules.toBuilder().set(RuleKey.OBJECTIVE, Objective.COUNT).build());

        Itinerary urgent = estimated(byRisk).get(0).itinerary();
        Itinerary cheap = estimated(byCount).get(0).itinerary();

        assertThat(urgent.debrisIds()).containsExactlyInAnyOrderElementsOf(cheap.debrisIds());
        assertThat(byRisk.costs().lateMeur(urgent))
                .isLessThan(0.9 * byRisk.costs().lateMeur(cheap));
    }

    @Test
    void theElectricPresetPlansWithItsOwnThrustAndTank() {
        Rules rules = Rules.ELECTRIC.toBuilder()
                .windowStartMjd2000(24180)
                .windowEndMjd2000(24700)
                .set(RuleKey.MAX_LEG_DAYS, 120.0)
                .set(RuleKey.MAX_LAUNCHES, 1)
                .build();

        assertThat(plan(brief(Cloud.weighed(Cloud.of(2, 1, 98)), rules).stepLimit(4))
                        .leftIds())
                .isEmpty();
    }

    @Test
    void aRefusalNamesTheLimitThatBinds() {
        assertRefused(
                brief(EIGHT, launches(1).set(RuleKey.MAX_LAUNCH_MASS_KG, 1400.0).build()),
                "no mission can remove even one",
                "max_launch_mass_kg is 1400");
        assertRefused(
                brief(
                        EIGHT,
                        launches(1)
                                .set(RuleKey.SEQUENCES, List.of(List.of(100, 101, 102)))
                                .set(RuleKey.SERVICER_LIFE_DAYS, 8.0)
                                .build()),
                "servicer_life_days is 8");
        assertRefused(brief(EIGHT, launches(1).set(RuleKey.BUDGET_MEUR, 40.0).build()), "budget_meur leaves 40.0");
    }

    private static double estimatedLossMeur(SearchProblem problem) {
        List<PlannedMission> missions = estimated(problem);
        return missions.stream().mapToDouble(PlannedMission::estimatedCostMeur).sum()
                + problem.costs()
                        .leftMeur(missions.stream()
                                .flatMap(mission -> mission.itinerary().debrisIds().stream())
                                .collect(Collectors.toSet()));
    }

    private static List<PlannedMission> estimated(SearchProblem problem) {
        return Plans.estimate(PlanRequest.of(problem.catalogue(), problem.rules())
                .stepLimit(10)
                .parameters(Map.of("iterations", 300.0)));
    }
}
