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
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.transfers.FlightTask;
import org.junit.jupiter.api.Test;

class FlyAndRepairTest {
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
        Catalogue catalogue = Cloud.of(8, 2, 98);
        List<Itinerary> plan = Plans.plan(Plans.brief(catalogue, Cloud.RULES)).missions().stream()
                .map(Mission::itinerary)
                .toList();
        try (LocalWorkers workers = new LocalWorkers(catalogue, Cloud.RULES, 2)) {
            SearchProblem problem = new SearchProblem(catalogue, Cloud.RULES);
            FlyAndRepair flights = Runs.on(workers, problem, new Termination(Duration.ZERO, OptionalLong.empty()))
                    .flights();

            flights.flyEarly(plan);
            assertThat(SearchProblem.removedBy(flights.best().missions())).hasSizeBetween(1, 7);

            flights.run(new FlyAndRepair.Attempt(plan, FlyAndRepair.QUICK_EFFORT), (round, flown) -> Optional.empty());
            assertThat(SearchProblem.removedBy(flights.best().missions())).hasSize(8);
        }
    }
}
