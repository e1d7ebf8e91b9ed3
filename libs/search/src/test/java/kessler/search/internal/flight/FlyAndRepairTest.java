package kessler.search.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Visit;
import kessler.search.Cloud;
import kessler.search.LocalWorkers;
import kessler.search.Plans;
import kessler.search.Runs;
import kessler.search.WatchedWorkers;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.job.Workers;
import kessler.transfers.FlightTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlyAndRepairTest {
    private static final Catalogue EIGHT = Cloud.of(8, 2, 98);
    private static final List<Itinerary> PLAN = Plans.plan(Plans.brief(EIGHT, Cloud.RULES)).missions().stream()
            .map(Mission::itinerary)
            .toList();

    @Test
    void aPartOfAPlanKeepsWholeTheMissionsThatFit() {
        FlightTask longer = task(100, 12);
        FlightTask shorter = task(112, 10);

        List<FlightTask> part = FlightTasks.cutTo(
                new SearchProblem(Cloud.of(22, 2, 98), Cloud.RULES),
                1.5 * FlightTasks.workOf(longer),
                List.of(shorter, longer));

        assertThat(part.get(0)).isEqualTo(longer);
        assertThat(part.get(1).itinerary().visits()).hasSize(6);
    }

    private static FlightTask task(int firstId, int visits) {
        Itinerary itinerary = new Itinerary(IntStream.range(0, visits)
                .mapToObj(index -> new Visit(firstId + index, 24000 + 20 * index, 24005 + 20 * index))
                .toList());
        return new FlightTask(itinerary, 24000, 24365, 0);
    }

    @Test
    void theFirstWholePlanIsFlownThoughTheTimeHasJustRunOut() {
        try (LocalWorkers workers = new LocalWorkers(EIGHT, Cloud.RULES, 2)) {
            FlyAndRepair flights = flights(workers, Duration.ZERO);

            flights.flyEarly(PLAN);
            assertThat(SearchProblem.removedBy(flights.best().missions())).hasSizeBetween(1, 7);

            flights.run(new FlyAndRepair.Attempt(PLAN, FlyAndRepair.QUICK_EFFORT), (round, flown) -> Optional.empty());
            assertThat(SearchProblem.removedBy(flights.best().missions())).hasSize(8);
        }
    }

    @Test
    void timeThatIsLeftGoesToTheWholePlanHoweverSlowAPartWas() {
        try (LocalWorkers workers = new LocalWorkers(EIGHT, Cloud.RULES, 2)) {
            FlyAndRepair flights = flights(workers, Duration.ofHours(1));
            flights.pace().learn(1, 1e9);

            boolean whole = flights.run(
                    new FlyAndRepair.Attempt(PLAN, FlyAndRepair.QUICK_EFFORT), (round, flown) -> Optional.empty());

            assertThat(whole).isTrue();
            assertThat(SearchProblem.removedBy(flights.best().missions())).hasSize(8);
        }
    }

    @Test
    void anAbandonedFlightDoesNotQuickenThePace() {
        try (WatchedWorkers workers = new WatchedWorkers(EIGHT, Cloud.RULES, 2)) {
            FlyAndRepair flights = flights(workers, Duration.ZERO);
            flights.flyEarly(PLAN);
            int flownTasks = workers.flights.size();
            workers.legDelay = Duration.ofHours(1);
            Pace pace = flights.pace();
            pace.learn(1, 1e6);
            double beforeS = pace.secondsFor(1);

            flights.flyEarly(PLAN.stream().map(FlyAndRepairTest::withoutFirst).toList());

            assertThat(workers.flights).hasSizeGreaterThan(flownTasks);
            assertThat(pace.secondsFor(1)).isGreaterThan(0.99 * beforeS);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 4", "30, 10", "3600, 15"})
    void aValidationMayOverrunByAThirdOfTheLimitWithinBounds(double limitS, double graceS) {
        assertThat(FlyAndRepair.validationGraceS(limitS)).isEqualTo(graceS);
    }

    private static Itinerary withoutFirst(Itinerary mission) {
        return new Itinerary(mission.visits().subList(1, mission.visits().size()));
    }

    private static FlyAndRepair flights(Workers workers, Duration limit) {
        return Runs.on(workers, new SearchProblem(EIGHT, Cloud.RULES), new Termination(limit, OptionalLong.empty()))
                .flights();
    }
}
