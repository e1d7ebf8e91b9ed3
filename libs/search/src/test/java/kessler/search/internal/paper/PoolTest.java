package kessler.search.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.LocalWorkers;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.internal.Job;
import kessler.search.internal.paper.Cover.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolTest {
    private final Setting setting = Clouds.setting(
            Clouds.of(8, 1, 1), Clouds.lasting(Rules.DRY_RUN, 600).build());

    @ParameterizedTest
    @CsvSource({"2000, 0", "40, 4"})
    void missionsShareASlotOnlyIfTheyOverlapAndAlwaysIfByMoreThanTheSlotsSpacing(int slots, int forgivenSteps) {
        Random random = new Random(slots);
        for (int trial = 0; trial < 500; trial++) {
            Sortie early = Clouds.sortie(setting, random.nextInt(100), 0, 1, 2);
            Sortie late = Clouds.sortie(setting, early.first() + random.nextInt(60), 3, 4);
            Pool pool = new Pool(setting, Remainder.whole(setting), slots);
            pool.add(0, early);
            pool.add(0, late);
            List<Column> columns = pool.cover(List.of(), true).columns();

            int overlapSteps = early.last() + setting.grid.gapSteps() - late.first();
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
        Setting small = Clouds.setting(catalogue, rules);
        Head head = new Head(small);
        try (LocalWorkers workers = new LocalWorkers(catalogue, rules, 1)) {
            PlanRequest request = PlanRequest.of(catalogue, rules).stepLimit(1).build();
            Job job = new Job(request, new BeamStrategy().info(), workers, new PlanObserver() {});
            head.grow(job, Clouds.TUNING, 1, 8, 1, () -> false);
        }
        Sortie whole = head.missions().get(0);

        head.loosenEnds(Clouds.TUNING);

        Sortie stem = head.missions().get(0);
        assertThat(stem.stops()).isEqualTo(whole.stops().subList(0, whole.size() - 1));
        assertThat(head.left().open()).contains(whole.lastStop()).hasSize(14 - stem.size());
        assertThat(head.endings()).extracting(Pool.Ending::whole).contains(whole);

        // The pool's one mission takes the usual last debris, so only another ending leaves fewer behind.
        int other = head.left().open().stream()
                .filter(target -> target != whole.lastStop())
                .findFirst()
                .orElseThrow();
        Pool pool = new Pool(small, head.left(), 50);
        Integer[] rest =
                head.left().open().stream().filter(target -> target != other).toArray(Integer[]::new);
        pool.add(0, Clouds.sortie(small, whole.last() + 12, rest));
        List<Pool.Ending> endings =
                List.of(new Pool.Ending(0, stem, whole), new Pool.Ending(0, stem, stem.then(other, whole.last(), 10)));
        CoverProgramme.Solution solution =
                CoverProgramme.solve(pool.cover(endings, true), 100, Double.POSITIVE_INFINITY, () -> false);
        assertThat(solution.chosen()).containsExactly(0, 2);
        assertThat(solution.costMeur()).isEqualTo(55);
    }
}
