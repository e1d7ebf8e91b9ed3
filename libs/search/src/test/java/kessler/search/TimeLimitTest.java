package kessler.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans under a time limit, on a clock that only the workers' work moves. */
class TimeLimitTest {
    private static final Catalogue FOUR_PLANES = Cloud.of(12, 4, 98);

    private final WatchedWorkers workers = new WatchedWorkers(FOUR_PLANES, Cloud.RULES, 2);
    private final List<List<Mission>> validated = new ArrayList<>();
    private final List<Map<String, Double>> figures = new ArrayList<>();
    private Duration validationTime = Duration.ZERO;
    private int slowAtMissions = Integer.MAX_VALUE;
    private int stopAtMissions = Integer.MAX_VALUE;

    @AfterEach
    void close() {
        workers.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"anneal", "greedy"})
    void theValidatedBestGrowsMissionByMission(String strategy) {
        PlanResult result = plan(strategy, 6);

        assertThat(validated.subList(0, 3)).map(List::size).containsExactly(1, 2, 3);
        assertThat(result.leftIds()).isEmpty();
        assertThat(elapsedS()).isLessThan(6.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"anneal", "greedy"})
    void theFirstCampaignIsFlownWholeEvenPastTheLimitAndNothingAfterIt(String strategy) {
        workers.legTime = Duration.ofSeconds(2);

        assertThat(plan(strategy, 10).leftIds()).isEmpty();
        assertThat(workers.flights).hasSize(4);
    }

    @Test
    void missionsThatCameInDuringAValidationAreValidatedTogether() {
        validationTime = Duration.ofMillis(500);

        plan("anneal", 6);

        assertThat(validated.subList(0, 2)).map(List::size).containsExactly(1, 4);
    }

    @Test
    void theLimitEndsALaterFlight() {
        slowAtMissions = 4;

        assertThat(plan("anneal", 6).leftIds()).isEmpty();
        assertThat(elapsedS())
                .as("one mission of three objects ends past the limit")
                .isBetween(180.0, 186.0);
    }

    @Test
    void aStopKeepsThePlanThatIsInFlight() {
        stopAtMissions = 1;

        assertThat(plan("anneal", 3600).leftIds()).isEmpty();
        assertThat(elapsedS()).isLessThan(10);
    }

    @Test
    void aPlanThatHasConvergedStopsAndFliesNoTaskTwice() {
        PlanResult result = plan("anneal", 3600);

        assertThat(result.figures()).containsEntry("converged", 1.0);
        assertThat(result.leftIds()).isEmpty();
        assertThat(elapsedS()).isLessThan(60);
        assertThat(workers.flights).doesNotHaveDuplicates();
    }

    @Test
    void progressCountsEachStepAndEachMission() {
        PlanResult result = plan("anneal", 6);

        assertThat(figures).last().isEqualTo(result.figures());
        assertThat(result.figures()).containsEntry("missionsFlown", (double) workers.flights.size());
        assertThat(figures).map(each -> each.get("steps")).contains(1.0, 2.0, 3.0);
        assertThat(figures).map(each -> each.get("missionsValidated")).contains(1.0, 2.0, 3.0, 4.0);
    }

    private double elapsedS() {
        return workers.clockNs() / 1e9;
    }

    private PlanResult plan(String strategy, long limitS) {
        PlanRequest request = PlanRequest.of(FOUR_PLANES, Cloud.RULES)
                .strategy(strategy)
                .timeLimit(Duration.ofSeconds(limitS))
                .clockNs(workers::clockNs)
                .parameters(strategy.equals("greedy") ? Map.of("restarts", 20.0) : Map.of())
                .build();
        return Plans.validated(request, CampaignPlanner.plan(request, workers, new PlanObserver() {
            @Override
            public boolean flown(List<Mission> missions) {
                workers.pass(validationTime);
                return validated.add(missions);
            }

            @Override
            public void worked(Map<String, Double> sofar) {
                figures.add(sofar);
            }

            @Override
            public boolean stopRequested() {
                if (validated.size() >= slowAtMissions
                        && figures.get(figures.size() - 1).get("steps") > 8) {
                    workers.legTime = Duration.ofMinutes(1);
                }
                return validated.size() >= stopAtMissions;
            }
        }));
    }
}
