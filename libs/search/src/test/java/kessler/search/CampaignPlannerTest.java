package kessler.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.scoring.CampaignReport;
import kessler.scoring.Validator;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignPlannerTest {
    private static final Catalogue TWO_PLANES = Cloud.of(8, 2, 98);
    private static final PlanObserver NOBODY = new PlanObserver() {};

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void choosesOneLaunchForEachPlane(int planes) {
        PlanResult result = plan(request(Cloud.of(3 * planes, planes, 98), Cloud.RULES));
        assertThat(result.leftIds()).isEmpty();
        assertThat(result.missions()).hasSize(planes);
    }

    @Test
    void plansProgradeOrbitsWithNoManoeuvres() {
        Rules rules = Cloud.RULES.toBuilder().maxDsmPerLeg(0).alphaMeurPerKg2(0).build();
        PlanResult result = plan(request(Cloud.of(6, 2, 74), rules));
        assertThat(result.costMeur()).isEqualTo(110);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void plansAsManyLaunchesAsItIsTold(int launches) {
        PlanRequest.Builder request = request(Cloud.of(8, 4, 98), Cloud.RULES)
                .stepLimit(40)
                .parameters(Map.of("iterations", 150.0, "launches", (double) launches));
        assertThat(plan(request).missions()).hasSize(launches);
    }

    /** The longer job can afford scouts. */
    @ParameterizedTest
    @ValueSource(ints = {12, 40})
    void aStepLimitGivesOneCampaignOnAnyNumberOfThreads(int steps) {
        PlanRequest request = request(TWO_PLANES, Cloud.RULES).stepLimit(steps).build();
        assertThat(plan(request, 1, NOBODY)).isEqualTo(plan(request, 3, NOBODY));
    }

    @Test
    void aShortWindowGivesAPartialCampaign() {
        Rules rules = Cloud.RULES.toBuilder().windowEndMjd2000(24020).build();
        PlanResult result = plan(request(TWO_PLANES, rules));
        assertThat(result.missions()).hasSize(1);
        assertThat(result.leftIds()).hasSize(5);
    }

    @Test
    void aSmallTankIsNeverOverfilled() {
        Rules rules = Cloud.RULES.toBuilder()
                .maxPropellantKg(120)
                .maxLaunches(OptionalInt.of(1))
                .build();
        assertThat(plan(request(Cloud.of(12, 1, 98), rules)).leftIds()).hasSizeBetween(1, 9);
    }

    @Test
    void oneLaunchTakesTheMoreValuablePlane() {
        Rules rules = Cloud.RULES.toBuilder()
                .maxLaunches(OptionalInt.of(1))
                .valuesMeur(Map.of(103, 500.0))
                .mustNotRemove(Set.of(105))
                .build();
        assertThat(plan(request(TWO_PLANES, rules)).leftIds()).containsExactly(100, 102, 104, 105, 106);
    }

    @Test
    void whatMustGoGoesWithinTheBudget() {
        Rules rules = Cloud.RULES.toBuilder()
                .budgetMeur(OptionalDouble.of(100))
                .valuesMeur(Map.of(103, 500.0))
                .mustRemove(Set.of(102))
                .build();
        assertThat(plan(request(TWO_PLANES, rules)).leftIds()).containsExactly(101, 103, 105, 107);
    }

    @Test
    void missionsMayFlySideBySide() {
        Rules rules = Cloud.RULES.toBuilder()
                .windowEndMjd2000(24050)
                .concurrentMissions(2)
                .build();
        PlanResult result = plan(request(TWO_PLANES, rules));
        assertThat(result.leftIds()).isEmpty();
        assertThat(result.missions().get(1).startMjd2000())
                .isLessThan(result.missions().get(0).endMjd2000());
    }

    @Test
    void plansRoundAFixedMissionAndImprovesOnAGivenCampaign() {
        PlanResult first = plan(request(TWO_PLANES, Cloud.RULES));
        Mission fixed = first.missions().get(1);
        Rules rules = Cloud.RULES.toBuilder().fixedMissions(List.of(fixed)).build();
        PlanResult around = plan(request(TWO_PLANES, rules).seed(2));
        assertThat(around.missions()).contains(fixed).hasSize(2);
        assertThat(around.leftIds()).isEmpty();

        PlanRequest.Builder idle = request(TWO_PLANES, Cloud.RULES).parameters(Map.of("iterations", 1.0));
        assertThat(plan(idle.stepLimit(1).startFrom(first.missions())).costMeur())
                .isLessThanOrEqualTo(first.costMeur());
    }

    @Test
    void aLegThatWillNotFlyIsPlannedAround() {
        Catalogue catalogue = Cloud.of(6, 1, 98);
        PlanRequest request = request(catalogue, Cloud.RULES).build();
        List<Integer> banned = plan(request, 2, NOBODY)
                .missions()
                .get(0)
                .itinerary()
                .debrisIds()
                .subList(2, 4);
        List<FlightTask> refused = new ArrayList<>();
        try (LocalWorkers real = new LocalWorkers(catalogue, Cloud.RULES, 2)) {
            Workers fussy = new Workers() {
                @Override
                public List<Optional<SearchResult>> search(List<SearchTask> tasks, BooleanSupplier abandon) {
                    return real.search(tasks, abandon);
                }

                @Override
                public List<Optional<FlightOutcome>> fly(List<FlightTask> tasks, BooleanSupplier abandon) {
                    List<Optional<FlightOutcome>> outcomes = new ArrayList<>(real.fly(tasks, abandon));
                    for (int index = 0; index < tasks.size(); index++) {
                        int leg = Collections.indexOfSubList(
                                tasks.get(index).itinerary().debrisIds(), banned);
                        if (leg >= 0) {
                            refused.add(tasks.get(index));
                            outcomes.set(index, Optional.of(new FlightOutcome.Unflyable(leg, "banned")));
                        }
                    }
                    return outcomes;
                }
            };
            PlanResult result = CampaignPlanner.plan(request, fussy, NOBODY);
            assertValid(request, result);
            assertThat(refused).isNotEmpty();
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
        assertThat(plan(request(TWO_PLANES, Cloud.RULES).checkpoint(checkpoints.get(1)))
                        .leftIds())
                .isEmpty();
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
            assertThat(CampaignPlanner.plan(request(catalogue, Cloud.RULES).build(), workers, strict)
                            .missions())
                    .isEmpty();
        }
    }

    @Test
    void refusesWhatCannotBePlanned() {
        assertRefused(request(TWO_PLANES, Cloud.RULES).strategy("magic"), "Choose one of anneal");
        assertRefused(request(TWO_PLANES, Cloud.RULES).parameters(Map.of("width", 3.0)), "no parameter 'width'");
        assertRefused(request(TWO_PLANES, Cloud.RULES).parameters(Map.of("population", 2.5)), "whole number from 0");
        assertRefused(request(TWO_PLANES, Cloud.RULES).stepLimit(0), "Give 1 or more");
        assertRefused(request(Cloud.of(5001, 9, 98), Cloud.RULES), "the limit is 5000");
        Rules high = Cloud.RULES.toBuilder().minPericentreM(8e6).build();
        assertRefused(request(TWO_PLANES, high), "no object of the catalogue may be removed");
        assertRefused(
                request(TWO_PLANES, high.toBuilder().mustRemove(Set.of(101)).build()), "debris 101 must be");
    }

    private static void assertRefused(PlanRequest.Builder request, String words) {
        assertThatThrownBy(() -> CampaignPlanner.check(request.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private static PlanRequest.Builder request(Catalogue catalogue, Rules rules) {
        return PlanRequest.of(catalogue, rules).stepLimit(12).parameters(Map.of("iterations", 150.0));
    }

    private static PlanResult plan(PlanRequest.Builder request) {
        return plan(request.build(), 2, NOBODY);
    }

    private static PlanResult plan(PlanRequest request, int threads, PlanObserver observer) {
        try (LocalWorkers workers = new LocalWorkers(request.catalogue(), request.rules(), threads)) {
            PlanResult result = CampaignPlanner.plan(request, workers, observer);
            assertValid(request, result);
            return result;
        }
    }

    private static void assertValid(PlanRequest request, PlanResult result) {
        Validator validator = new Validator(request.catalogue(), request.rules());
        CampaignReport report = validator.campaign(result.missions().stream()
                .map(mission -> validator.check("mission", mission))
                .toList());
        assertThat(report.valid()).as(report.toString()).isTrue();
        assertThat(report.costMeur()).isCloseTo(result.costMeur(), within(1e-6));
        assertThat(report.leftIds()).isEqualTo(result.leftIds());
    }
}
