package kessler.search.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.Runs;
import kessler.search.WatchedWorkers;
import kessler.search.internal.SearchRun;
import kessler.search.internal.cover.Cover;
import org.junit.jupiter.api.Test;

class BeamTest {
    private static GridProblem smallTank(long seed) {
        return Clouds.onGrid(
                Clouds.of(7, 1, seed),
                Clouds.lasting(Rules.DRY_RUN, 400).maxPropellantKg(70).build());
    }

    private static SuccessorLegs successors(GridProblem onGrid) {
        Remainder whole = Remainder.whole(onGrid);
        return new SuccessorLegs(
                onGrid, Clouds.TUNING, whole.open(), whole.ranges().get(0).last());
    }

    @Test
    void widthOneTakesTheCheapestLegEachTime() {
        GridProblem onGrid = smallTank(1);
        SuccessorLegs successors = successors(onGrid);
        GridMission expected = onGrid.alone(0, 0);
        for (List<GridMission> next = onward(onGrid, successors, expected); !next.isEmpty(); ) {
            expected = next.get(0);
            next = onward(onGrid, successors, expected);
        }

        assertThat(expected.size()).isGreaterThan(2);
        assertThat(new Beam(onGrid, successors, 1, Cover.NO_LIMIT_MEUR).best(0, 0, 1))
                .containsExactly(expected);
    }

    @Test
    void aWideBeamIsAsLongAsAnExhaustiveSearchAndOftenBeatsTheGreedyOne() {
        int wins = 0;
        for (int seed = 0; seed < 30; seed++) {
            GridProblem onGrid = smallTank(seed);
            SuccessorLegs successors = successors(onGrid);
            List<GridMission> wide = new Beam(onGrid, successors, 1000, Cover.NO_LIMIT_MEUR).best(0, 0, 3);
            GridMission greedy = new Beam(onGrid, successors, 1, Cover.NO_LIMIT_MEUR)
                    .best(0, 0, 1)
                    .get(0);

            // Merging missions with the same targets and end may lose a stop, but can never gain one.
            int longest = longest(onGrid, successors, onGrid.alone(0, 0));
            assertThat(wide.get(0).size()).as("seed %d", seed).isBetween(longest - 1, longest);
            assertThat(wide).extracting(found -> Set.copyOf(found.stops())).doesNotHaveDuplicates();
            assertThat(wide.get(0).mps())
                    .isCloseTo(onGrid.estimated(wide.get(0)).mps(), within(0.01));
            wins += Integer.signum(wide.get(0).size() - greedy.size());
        }
        assertThat(wins).isGreaterThan(2);
    }

    @Test
    void aTaskThatWouldBeTooLargeEndsEarlyAndIsAskedForAgain() {
        Catalogue catalogue = Clouds.of(40, 1, 1);
        Rules rules = Clouds.lasting(Rules.DRY_RUN, 1500).build();
        GridProblem onGrid = Clouds.onGrid(catalogue, rules);
        Remainder whole = Remainder.whole(onGrid);
        Beams beams = new Beams(
                Clouds.TUNING,
                whole.openIds(onGrid),
                whole.budgetMeur(),
                whole.ranges().get(0),
                2,
                2,
                false,
                1);
        List<GridMission> found = new ArrayList<>();
        try (WatchedWorkers workers = new WatchedWorkers(catalogue, rules, 2)) {
            SearchRun run = Runs.on(workers, onGrid.problem);
            Beams.search(run, onGrid, beams.parts(5 * 40), () -> false, (part, mission) -> found.add(mission));

            assertThat(workers.results)
                    .hasSizeGreaterThan(1)
                    .allSatisfy(result -> assertThat(((BeamTask.Result) result)
                                    .missions().stream()
                                            .mapToInt(mission ->
                                                    mission.itinerary().visits().size() + 1)
                                            .sum())
                            .isLessThan(7300));
        }
        assertThat(found).hasSize(5 * 40 * 2);
        assertThat(found.stream()
                        .map(mission -> List.of(mission.stops().get(0), mission.first()))
                        .distinct())
                .hasSize(5 * 40);
    }

    private static int longest(GridProblem onGrid, SuccessorLegs successors, GridMission mission) {
        return onward(onGrid, successors, mission).stream()
                .mapToInt(longer -> longest(onGrid, successors, longer))
                .max()
                .orElse(mission.size());
    }

    private static List<GridMission> onward(GridProblem onGrid, SuccessorLegs successors, GridMission mission) {
        return Arrays.stream(successors.from(mission.lastStop(), mission.lastArrival()))
                .filter(successor -> !mission.stops().contains(successor.target()))
                .map(successor -> onGrid.then(mission, successor.target(), successor.epoch(), successor.mps()))
                .filter(longer -> onGrid.launcher.canFly(longer.size(), longer.mps() / (1 - Clouds.TUNING.reserve())))
                .toList();
    }
}
