package kessler.search.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.orbits.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
    private static GridProblem onGrid(Rules.Builder rules, int size) {
        return Clouds.onGrid(Clouds.of(size, 1, 3), rules.build());
    }

    private static Repair mended(GridProblem onGrid, GridMission... missions) {
        Repair repair = new Repair(onGrid, List.of(), List.of(missions));
        repair.mendCover(() -> false);
        assertKeepsTheRules(onGrid, repair.campaign());
        return repair;
    }

    @Test
    void dropsADuplicateAtAMissionsEndRatherThanInAMiddle() {
        GridProblem onGrid = onGrid(Clouds.lasting(Rules.KESSLER, 600), 5);

        Repair repair = mended(onGrid, Clouds.mission(onGrid, 0, 0, 1, 2), Clouds.mission(onGrid, 60, 3, 2, 4));

        assertThat(repair.campaign()).extracting(GridMission::stops).containsExactly(List.of(0, 1), List.of(3, 2, 4));
        assertThat(List.of(repair.droppedAtEnds(), repair.droppedInMiddles())).containsExactly(1, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void joinsTheNeighboursOfADuplicateInTheMiddle(int manoeuvres) {
        GridProblem onGrid = onGrid(Clouds.lasting(Rules.KESSLER, 600).maxDsmPerLeg(manoeuvres), 5);

        Repair repair = mended(onGrid, Clouds.mission(onGrid, 0, 0, 2, 1), Clouds.mission(onGrid, 60, 3, 2, 4));

        assertThat(repair.campaign()).extracting(GridMission::size).containsExactlyInAnyOrder(2, 3);
        assertThat(List.of(repair.droppedAtEnds(), repair.droppedInMiddles())).containsExactly(0, 1);
    }

    @Test
    void shiftsMissionsApartAndKeepsTheirSequences() {
        GridProblem onGrid = onGrid(Clouds.lasting(Rules.DRY_RUN, 160), 6);

        Repair repair = mended(onGrid, Clouds.mission(onGrid, 0, 0, 1, 2), Clouds.mission(onGrid, 28, 3, 4, 5));

        assertThat(repair.campaign())
                .extracting(GridMission::stops)
                .containsExactly(List.of(0, 1, 2), List.of(3, 4, 5));
    }

    @Test
    void makesALawfulAndCompleteCampaignOfAnyCover() {
        GridProblem onGrid = onGrid(Clouds.lasting(Rules.DRY_RUN, 900).maxPropellantKg(100), 12);
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            GridMission[] cover = Stream.generate(() -> Clouds.mission(
                            onGrid,
                            random.nextInt(220),
                            random.ints(0, 12)
                                    .distinct()
                                    .limit(1 + random.nextInt(7))
                                    .boxed()
                                    .toArray(Integer[]::new)))
                    .limit(1 + random.nextInt(5))
                    .toArray(GridMission[]::new);

            assertThat(mended(onGrid, cover).campaign())
                    .flatMap(GridMission::stops)
                    .hasSize(12);
        }
    }

    private static void assertKeepsTheRules(GridProblem onGrid, List<GridMission> campaign) {
        Rules rules = onGrid.rules;
        assertThat(campaign).flatMap(GridMission::stops).doesNotHaveDuplicates();
        double freeMjd2000 = rules.windowStartMjd2000();
        for (GridMission mission : campaign) {
            Itinerary itinerary = onGrid.itinerary(mission);
            assertThat(itinerary.startMjd2000()).isGreaterThanOrEqualTo(freeMjd2000);
            assertThat(itinerary.endMjd2000()).isLessThanOrEqualTo(rules.windowEndMjd2000());
            for (int stop = 1; stop < mission.size(); stop++) {
                assertThat(mission.epochs().get(stop) - mission.epochs().get(stop - 1))
                        .isBetween(onGrid.grid.leastSteps(), onGrid.grid.mostSteps());
            }
            assertThat(onGrid.launcher.canFly(
                            mission.size(), onGrid.estimated(mission).mps()))
                    .isTrue();
            freeMjd2000 = itinerary.endMjd2000() + rules.missionGapDays();
        }
    }
}
