package kessler.search.internal.paper;

import static kessler.search.Plans.validated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.CampaignPlanner;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.PlanResult;
import kessler.search.Plans;
import kessler.search.WatchedWorkers;
import kessler.search.job.Checkpoint;
import kessler.search.job.PlannedMission;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.MissionFlight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each strategy from a request to missions that the validator accepts. */
class PaperStrategiesTest {
    private static final Catalogue CLOUD = Clouds.of(6, 2, 1);
    private static final Rules DRY_RUN = Clouds.lasting(Rules.DRY_RUN, 500).build();
    private static final Rules KESSLER = Clouds.lasting(Rules.KESSLER, 500).build();

    static Stream<String> campaignStrategies() {
        return Stream.of("greedy", "incremental-beam", "set-cover", "greedy-cover", "hybrid");
    }

    private static PlanRequest.Builder request(String strategy, Rules rules) {
        return Plans.brief(CLOUD, rules, strategy);
    }

    private static PlanRequest.Builder timed(String strategy) {
        return PlanRequest.of(CLOUD, DRY_RUN)
                .strategy(strategy)
                .parameters(request(strategy, DRY_RUN).build().parameters());
    }

    private static PlanResult plan(PlanRequest request, PlanObserver observer) {
        return Plans.plan(request, 2, observer);
    }

    private static PlanResult plan(String strategy, Rules rules) {
        return plan(request(strategy, rules).stepLimit(1).build(), new PlanObserver() {});
    }

    private static List<PlannedMission> estimate(PlanRequest request, int threads, PlanObserver observer) {
        try (WatchedWorkers workers = new WatchedWorkers(request.catalogue(), request.rules(), threads)) {
            List<PlannedMission> missions = CampaignPlanner.estimate(request, workers, observer);
            assertThat(workers.flights).isEmpty();
            return missions;
        }
    }

    @ParameterizedTest
    @MethodSource("campaignStrategies")
    void clearsTwoClustersWithTwoLaunchesUnderEitherRules(String strategy) {
        for (Rules rules : List.of(DRY_RUN, KESSLER)) {
            PlanResult result = plan(strategy, rules);

            assertThat(result.leftIds()).isEmpty();
            assertThat(result.missions()).hasSize(2);
        }
    }

    @Test
    void beamFliesOneMissionFromTheDebrisThatMustGo() {
        for (Rules rules : List.of(DRY_RUN, KESSLER)) {
            PlanResult result =
                    plan("beam", rules.toBuilder().mustRemove(Set.of(103)).build());

            assertThat(result.missions()).hasSize(1);
            assertThat(result.missions().get(0).itinerary().debrisIds())
                    .startsWith(103)
                    .containsExactlyInAnyOrder(101, 103, 105);
        }
    }

    @Test
    void theDisjointProgrammeReportsItsSizeBoundAndGap() {
        PlanRequest request = request("set-cover", DRY_RUN)
                .parameters(Map.of("epochs", 20.0, "slots", 25.0, "relaxed", 0.0))
                .stepLimit(1)
                .build();

        assertThat(plan(request, new PlanObserver() {}).figures())
                .containsEntry("poolMissions", 6.0 * 20 * 2)
                .containsEntry("constraints", 6.0 + 25 + 2)
                .containsEntry("boundMeur", 110.0)
                .containsEntry("gap", 0.0)
                .containsEntry("duplicatesAtEnds", 0.0)
                .containsKey("variables");
    }

    @ParameterizedTest
    @MethodSource("campaignStrategies")
    void keepsToLimitsOnLaunchesAndBudgetAndToWhatMustOrMustNotGo(String strategy) {
        Rules.Builder choosy = DRY_RUN.toBuilder().mustRemove(Set.of(101)).mustNotRemove(Set.of(103));

        assertThat(plan(strategy, choosy.set(RuleKey.MAX_LAUNCHES, 1).build()).leftIds())
                .containsExactly(100, 102, 103, 104);
        choosy.clear(RuleKey.MAX_LAUNCHES).set(RuleKey.BUDGET_MEUR, 100.0);
        assertThat(plan(strategy, choosy.build()).leftIds()).containsExactly(100, 102, 103, 104);
    }

    @ParameterizedTest
    @MethodSource("campaignStrategies")
    void spendsItsOneLaunchOnTheMoreValuableCluster(String strategy) {
        for (int id : List.of(102, 105)) {
            Rules rules = DRY_RUN.toBuilder()
                    .set(RuleKey.MAX_LAUNCHES, 1)
                    .set(RuleKey.VALUES_MEUR, Map.of(id, 300.0))
                    .build();

            assertThat(estimate(request(strategy, rules).stepLimit(12).build(), 2, new PlanObserver() {}))
                    .singleElement()
                    .satisfies(mission ->
                            assertThat(mission.itinerary().debrisIds()).contains(id));
        }
    }

    @ParameterizedTest
    @MethodSource("campaignStrategies")
    void plansRoundAFixedMissionAndBesideIt(String strategy) {
        Mission fixed = ((FlightOutcome.Flown) MissionFlight.fly(
                        CLOUD,
                        DRY_RUN,
                        new FlightTask(
                                new Itinerary(
                                        List.of(new Visit(100, Clouds.START_MJD2000 + 20, Clouds.START_MJD2000 + 25))),
                                0,
                                1e5,
                                0)))
                .mission();
        Rules.Builder rules = DRY_RUN.toBuilder().fixedMissions(List.of(fixed));
        Rules tooShortForOneAtATime = Clouds.lasting(rules.build(), 55)
                .set(RuleKey.CONCURRENT_MISSIONS, 3)
                .build();

        for (Rules each : List.of(rules.build(), tooShortForOneAtATime)) {
            PlanResult result = plan(strategy, each);

            assertThat(result.missions()).contains(fixed).hasSizeGreaterThanOrEqualTo(3);
            assertThat(result.leftIds()).hasSizeLessThan(2);
        }
    }

    @ParameterizedTest
    @MethodSource("campaignStrategies")
    void aSeedAndAStepLimitGiveOneCampaignOnAnyNumberOfThreads(String strategy) {
        PlanRequest request = PlanRequest.of(
                        Clouds.of(16, 3, 2), Clouds.lasting(Rules.KESSLER, 900).build())
                .strategy(strategy)
                .parameters(request(strategy, KESSLER).build().parameters())
                .stepLimit(2)
                .build();

        assertThat(estimate(request, 3, new PlanObserver() {}))
                .isNotEmpty()
                .isEqualTo(estimate(request, 1, new PlanObserver() {}));
    }

    @ParameterizedTest
    @MethodSource("campaignStrategies")
    void aJobThatIsStoppedOrOutOfTimeAtOnceStillFliesACampaign(String strategy) {
        PlanObserver stopping = new PlanObserver() {
            @Override
            public boolean stopRequested() {
                return true;
            }
        };
        PlanRequest endless = request(strategy, DRY_RUN).stepLimit(1_000_000).build();
        PlanRequest hurried = timed(strategy).timeLimit(Duration.ofMillis(1)).build();

        assertThat(plan(endless, stopping).figures()).containsEntry("attempts", 1.0);
        assertThat(plan(hurried, new PlanObserver() {}).figures()).containsEntry("attempts", 1.0);
    }

    @Test
    void hybridEndsOnceItsRoundsGainNothing() {
        PlanRequest request = timed("hybrid").timeLimit(Duration.ofHours(1)).build();

        assertThat(plan(request, new PlanObserver() {}).figures()).containsEntry("attempts", 4.0);
    }

    @Test
    void goesOnFromACheckpoint() {
        List<Checkpoint> saved = new ArrayList<>();
        PlanObserver saving = new PlanObserver() {
            @Override
            public void checkpoint(Checkpoint checkpoint) {
                saved.add(checkpoint);
            }
        };
        PlanRequest.Builder request = request("greedy", KESSLER).stepLimit(20);
        List<PlannedMission> unbroken = estimate(request.build(), 1, saving);
        assertThat(saved).hasSize(2);

        for (Checkpoint checkpoint : saved) {
            assertThat(estimate(request.checkpoint(checkpoint).build(), 1, new PlanObserver() {}))
                    .extracting(PlannedMission::itinerary)
                    .isEqualTo(unbroken.stream().map(PlannedMission::itinerary).toList());
        }
    }

    @Test
    void placesAnewWhatALegThatWillNotFlyCutsOff() {
        PlanRequest request = request("greedy", DRY_RUN).stepLimit(1).build();
        List<Integer> leg = estimate(request, 1, new PlanObserver() {})
                .get(0)
                .itinerary()
                .debrisIds()
                .subList(1, 3);
        try (WatchedWorkers workers = new WatchedWorkers(CLOUD, DRY_RUN, 2)) {
            workers.barred.add(leg);

            PlanResult result = validated(request, CampaignPlanner.plan(request, workers, new PlanObserver() {}));

            assertThat(result.leftIds()).isEmpty();
            assertThat(result.missions())
                    .allSatisfy(mission ->
                            assertThat(mission.itinerary().debrisIds()).doesNotContainSequence(leg));
        }
    }

    @Test
    void refusesWhatItCannotPlan() {
        PlanRequest crowded = request(
                        "greedy",
                        DRY_RUN.toBuilder().set(RuleKey.CONCURRENT_MISSIONS, 17).build())
                .build();
        PlanRequest vast = PlanRequest.of(CatalogueGenerator.generate(1000, 1), DRY_RUN)
                .strategy("hybrid")
                .build();

        assertThatThrownBy(() -> CampaignPlanner.check(crowded))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Lower concurrent_missions");
        assertThatThrownBy(() -> CampaignPlanner.check(vast))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Lower the parameter epochs to 50");
    }
}
