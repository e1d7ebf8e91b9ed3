package kessler.search.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.LocalWorkers;
import kessler.search.Runs;
import kessler.search.internal.SearchRun;
import kessler.search.internal.cover.Cover.Column;
import kessler.search.internal.cover.CoverProgramme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolTest {
    private final GridProblem onGrid =
            Clouds.onGrid(Clouds.of(8, 1, 1), Clouds.lasting(Rules.DRY_RUN, 600).build());

    @ParameterizedTest
    @CsvSource({"2000, 0", "40, 4"})
    void missionsShareASlotOnlyIfTheyOverlapAndAlwaysIfByMoreThanTheSlotsSpacing(int slots, int forgivenSteps) {
        Random random = new Random(slots);
        for (int trial = 0; trial < 500; trial++) {
            GridMission early = Clouds.mission(onGrid, random.nextInt(100), 0, 1, 2);
            GridMission late = Clouds.mission(onGrid, early.first() + random.nextInt(60), 3, 4);
            Pool pool = new Pool(onGrid, Remainder.whole(onGrid), slots);
            pool.add(0, early);
            pool.add(0, late);
            List<Column> columns = pool.cover(List.of(), true).columns();

            int overlapSteps = early.last() + onGrid.grid.gapSteps() - late.first();
            boolean share = columns.get(1).firstSlot() < columns.get(0).endSlot();
            if (overlapSteps <= 0 || overlapSteps > forgivenSteps) {
                assertThat(share).as("%s and %s", early, late).isEqualTo(overlapSteps > 0);
            }
        }
    }

    @Test
    void theLastDebrisOptionLetsTheCoverChooseHowAnEarlierMissionEnds() {
        Catalogue catalogue = Clouds.of(14, 1, 1);
        Rules rules = Clouds.lasting(Rules.DRY_RUN, 600).maxPropellantKg(30).build();
        GridProblem small = Clouds.onGrid(catalogue, rules);
        FirstMissions firstMissions = new FirstMissions(small);
        try (LocalWorkers workers = new LocalWorkers(catalogue, rules, 1)) {
            SearchRun run = Runs.on(workers, small.problem);
            firstMissions.grow(run, Clouds.TUNING, 1, 8, 1, () -> false);
        }
        GridMission whole = firstMissions.missions().get(0);

        firstMissions.loosenEnds(Clouds.TUNING);

        GridMission stem = firstMissions.missions().get(0);
        assertThat(stem.stops()).isEqualTo(whole.stops().subList(0, whole.size() - 1));
        assertThat(firstMissions.left().open()).contains(whole.lastStop()).hasSize(14 - stem.size());
        assertThat(firstMissions.endings()).extracting(Pool.Ending::whole).contains(whole);

        // The pool's one mission takes the usual last debris, so only another ending leaves fewer behind.
        int other = firstMissions.left().open().stream()
                .filter(target -> target != whole.lastStop())
                .findFirst()
                .orElseThrow();
        Pool pool = new Pool(small, firstMissions.left(), 50);
        Integer[] rest = firstMissions.left().open().stream()
                .filter(target -> target != other)
                .toArray(Integer[]::new);
        pool.add(0, Clouds.mission(small, whole.last() + 12, rest));
        List<Pool.Ending> endings = List.of(
                new Pool.Ending(0, stem, whole), new Pool.Ending(0, stem, small.then(stem, other, whole.last(), 10)));
        CoverProgramme.Solution solution =
                CoverProgramme.solve(pool.cover(endings, true), 100, Double.POSITIVE_INFINITY, () -> false);
        assertThat(solution.chosen()).containsExactly(0, 2);
        assertThat(solution.costMeur()).isEqualTo(55);
    }
}
