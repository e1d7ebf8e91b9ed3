package kessler.search;

import static kessler.search.Plans.NOBODY;
import static kessler.search.Plans.assertRefused;
import static kessler.search.Plans.brief;
import static kessler.search.Plans.plan;
import static kessler.search.Plans.validated;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.internal.anneal.AnnealTask;
import kessler.search.job.Checkpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignPlannerTest {
    private static final Catalogue TWO_PLANES = Cloud.of(8, 2, 98);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void choosesOneLaunchForEachPlane(int planes) {
        PlanResult result = plan(brief(Cloud.of(3 * planes, planes, 98), Cloud.RULES));
        assertThat(result.leftIds()).isEmpty();
        assertThat(result.missions()).hasSize(planes);
    }

    @Test
    void plansProgradeOrbitsWithNoManoeuvres() {
        Rules rules = Cloud.RULES.toBuilder().maxDsmPerLeg(0).alphaMeurPerKg2(0).build();
        PlanResult result = plan(brief(Cloud.of(6, 2, 74), rules));
        assertThat(result.costMeur()).isEqualTo(110);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void plansAsManyLaunchesAsItIsTold(int launches) {
        PlanRequest.Builder request = brief(Cloud.of(8, 4, 98), Cloud.RULES)
                .stepLimit(40)
                .parameters(Map.of("iterations", 150.0, "launches", (double) launches));
        assertThat(plan(request).missions()).hasSize(launches);
    }

    /** The shorter job is too short for evolution. */
    @ParameterizedTest
    @ValueSource(ints = {6, 20})
    void aStepLimitGivesOneCampaignOnAnyNumberOfThreads(int steps) {
        PlanRequest request = brief(TWO_PLANES, Cloud.RULES).stepLimit(steps).build();
        assertThat(plan(request, 1, NOBODY)).isEqualTo(plan(request, 3, NOBODY));
    }

    @Test
    void aShortWindowGivesAPartialCampaign() {
        Rules rules = Cloud.RULES.toBuilder().windowEndMjd2000(24020).build();
        PlanResult result = plan(brief(TWO_PLANES, rules));
        assertThat(result.missions()).hasSize(1);
        assertThat(result.leftIds()).hasSize(5);
    }

    @Test
    void aSmallTankIsNeverOverfilled() {
        Rules rules = Cloud.RULES.toBuilder()
                .maxPropellantKg(120)
                .set(RuleKey.MAX_LAUNCHES, 1)
                .build();
        assertThat(plan(brief(Cloud.of(12, 1, 98), rules)).leftIds()).hasSizeBetween(1, 9);
    }

    @Test
    void oneLaunchTakesTheMoreValuablePlane() {
        Rules rules = Cloud.RULES.toBuilder()
                .set(RuleKey.MAX_LAUNCHES, 1)
                .set(RuleKey.VALUES_MEUR, Map.of(103, 500.0))
                .mustNotRemove(Set.of(105))
                .build();
        assertThat(plan(brief(TWO_PLANES, rules)).leftIds()).containsExactly(100, 102, 104, 105, 106);
    }

    @Test
    void whatMustGoGoesWithinTheBudget() {
        Rules rules = Cloud.RULES.toBuilder()
                .set(RuleKey.BUDGET_MEUR, 100.0)
                .set(RuleKey.VALUES_MEUR, Map.of(103, 500.0))
                .mustRemove(Set.of(102))
                .build();
        assertThat(plan(brief(TWO_PLANES, rules)).leftIds()).containsExactly(101, 103, 105, 107);
    }

    @Test
    void missionsMayFlySideBySide() {
        Rules rules = Cloud.RULES.toBuilder()
                .windowEndMjd2000(24050)
                .set(RuleKey.CONCURRENT_MISSIONS, 2)
                .build();
        PlanResult result = plan(brief(TWO_PLANES, rules));
        assertThat(result.leftIds()).isEmpty();
        assertThat(result.missions().get(1).startMjd2000())
                .isLessThan(result.missions().get(0).endMjd2000());
    }

    @Test
    void plansRoundAFixedMissionAndImprovesOnAGivenCampaign() {
        PlanResult first = plan(brief(TWO_PLANES, Cloud.RULES));
        Mission fixed = first.missions().get(1);
        Rules rules = Cloud.RULES.toBuilder().fixedMissions(List.of(fixed)).build();
        PlanResult around = plan(brief(TWO_PLANES, rules).seed(2));
        assertThat(around.missions()).contains(fixed).hasSize(2);
        assertThat(around.leftIds()).isEmpty();

        PlanRequest.Builder idle = brief(TWO_PLANES, Cloud.RULES).parameters(Map.of("iterations", 1.0));
        assertThat(plan(idle.stepLimit(1).startFrom(first.missions())).costMeur())
                .isLessThanOrEqualTo(first.costMeur());
    }

    @Test
    void aLegThatWillNotFlyIsPlannedAround() {
        Catalogue catalogue = Cloud.of(6, 1, 98);
        PlanRequest request = brief(catalogue, Cloud.RULES).build();
        List<Integer> banned = plan(request, 2, NOBODY)
                .missions()
                .get(0)
                .itinerary()
                .debrisIds()
                .subList(2, 4);
        try (WatchedWorkers workers = new WatchedWorkers(catalogue, Cloud.RULES, 2)) {
            workers.barred.add(banned);
            PlanResult result = validated(request, CampaignPlanner.plan(request, workers, NOBODY));
            assertThat(workers.flights)
                    .anyMatch(
                            task -> Collections.indexOfSubList(task.itinerary().debrisIds(), banned) >= 0);
            assertThat(result.leftIds()).isEmpty();
        }
    }

    @Test
    void aStoppedJobKeepsItsBestAndResumesFromItsCheckpoint() {
        List<Checkpoint> checkpoints = new ArrayList<>();
        PlanObserver impatient = new PlanObserver() {
            @Override
            public void checkpoint(Checkpoint checkpoint) {
                checkpoints.add(checkpoint);
            }

            @Override
            public boolean stopRequested() {
                return checkpoints.size() >= 2;
            }
        };
        PlanRequest.Builder request = PlanRequest.of(TWO_PLANES, Cloud.RULES).timeLimit(Duration.ofSeconds(25));
        assertThat(plan(request.build(), 2, impatient).leftIds()).isEmpty();
        assertThat(checkpoints).hasSize(2);

        // One move cannot build a campaign, so only the checkpoint can clear the cloud.
        PlanRequest.Builder idle = brief(TWO_PLANES, Cloud.RULES)
                .parameters(Map.of("iterations", 1.0, "launches", 1.0))
                .stepLimit(1);
        assertThat(plan(idle).leftIds()).isNotEmpty();
        PlanRequest resumed = idle.checkpoint(checkpoints.get(1)).build();
        try (WatchedWorkers workers = new WatchedWorkers(TWO_PLANES, Cloud.RULES, 2)) {
            assertThat(validated(resumed, CampaignPlanner.plan(resumed, workers, NOBODY))
                            .leftIds())
                    .isEmpty();
            assertThat(((AnnealTask) workers.searches.get(0)).missions())
                    .isEqualTo(checkpoints.get(1).campaigns().get(0));
        }
    }

    /** The release gives 647.68 MEUR with this seed, which is its worst of five. */
    @Test
    void aShortSearchOf123ObjectsIsAsGoodAsTheReleases() {
        PlanResult result = plan(PlanRequest.of(CatalogueGenerator.builtIn(), Rules.KESSLER)
                .parameters(Map.of("iterations", 600.0))
                .stepLimit(16));
        assertThat(result.costMeur()).isLessThan(650);
    }

    @Test
    void aLargerCatalogueNeedsMoreMemoryUpToALimit() {
        long small = CampaignPlanner.memoryBytes(brief(TWO_PLANES, Cloud.RULES).build());
        long large = CampaignPlanner.memoryBytes(
                brief(Cloud.of(5000, 9, 98), Rules.KESSLER).build());
        assertThat(small).isBetween(1L << 20, 32L << 20);
        assertThat(large).isBetween(10 * small, 400L << 20);
    }

    @Test
    void aCampaignThatTheObserverRefusesIsNoResult() {
        PlanObserver strict = new PlanObserver() {
            @Override
            public boolean flown(List<Mission> missions) {
                return false;
            }
        };
        Catalogue catalogue = Cloud.of(3, 1, 98);
        try (LocalWorkers workers = new LocalWorkers(catalogue, Cloud.RULES, 2)) {
            assertThat(CampaignPlanner.plan(brief(catalogue, Cloud.RULES).build(), workers, strict)
                            .missions())
                    .isEmpty();
        }
    }

    @Test
    void refusesWhatCannotBePlanned() {
        assertRefused(brief(TWO_PLANES, Cloud.RULES).strategy("magic"), "Choose one of anneal");
        assertRefused(brief(TWO_PLANES, Cloud.RULES).parameters(Map.of("width", 3.0)), "no parameter 'width'");
        assertRefused(brief(TWO_PLANES, Cloud.RULES).parameters(Map.of("population", 2.5)), "whole number from 0");
        assertRefused(brief(TWO_PLANES, Cloud.RULES).stepLimit(0), "Give 1 or more");
        assertRefused(brief(Cloud.of(20_001, 9, 98), Cloud.RULES), "the limit is 20000");
        Rules high = Cloud.RULES.toBuilder().set(RuleKey.MIN_PERICENTRE_M, 8e6).build();
        assertRefused(brief(TWO_PLANES, high), "no object of the catalogue may be removed");
        assertRefused(brief(TWO_PLANES, high.toBuilder().mustRemove(Set.of(101)).build()), "debris 101 must be");
    }
}
