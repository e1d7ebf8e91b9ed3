package kessler.search.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.Cloud;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.Route;
import kessler.search.job.PlannedMission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreedingTest {
    private static final SearchProblem PROBLEM = problem(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSpliceVisitsNothingTwiceAndFitsTheCalendar(int lanes) {
        SearchProblem problem = problem(lanes);
        SplittableRandom random = new SplittableRandom(lanes);
        List<List<Itinerary>> parents = IntStream.range(0, 6)
                .mapToObj(seed -> PlannedMission.itineraries(
                        AnnealTask.whole(4 + seed % 2, 200, seed).run(problem).best()))
                .toList();
        List<List<Itinerary>> children = new ArrayList<>();
        for (int draw = 0; draw < 200; draw++) {
            List<Itinerary> donor = parents.get(random.nextInt(6));
            new Splice(problem)
                    .of(parents.get(random.nextInt(6)), donor, 4, random)
                    .ifPresent(child -> {
                        assertThat(child).hasSize(4).containsAnyElementsOf(donor);
                        children.add(child);
                    });
        }
        assertThat(children).hasSizeGreaterThan(50).allSatisfy(child -> {
            assertThat(child.stream().flatMap(mission -> mission.debrisIds().stream()))
                    .doesNotHaveDuplicates();
            for (FreeWindow.Lane lane : FreeWindow.share(problem, child)) {
                for (int next = 1; next < lane.missions().size(); next++) {
                    assertThat(lane.missions().get(next).startMjd2000()
                                    - lane.missions().get(next - 1).endMjd2000())
                            .isGreaterThanOrEqualTo(problem.rules().missionGapDays());
                }
            }
        });
    }

    @Test
    void chosenChildrenLeaveFewerObjectsWithoutAPlaceThanRandomSplices() {
        SplittableRandom random = new SplittableRandom(1);
        List<Member> members = IntStream.range(0, 8)
                .mapToObj(seed -> AnnealTask.whole(4, 200, seed).run(PROBLEM).best())
                .map(best -> new Member(4, List.of(), 0, best, 0, 0, true))
                .toList();
        Mating mating = new Mating(PROBLEM, members, 0, random);
        Splice splice = new Splice(PROBLEM);

        double chosen = meanVisits(
                Stream.generate(() -> mating.child(mating.parent(members), () -> mating.parent(members), 4)));
        double drawn = meanVisits(Stream.generate(() -> splice.of(
                        mating.parent(members).bestItineraries(),
                        mating.parent(members).bestItineraries(),
                        4,
                        random))
                .flatMap(Optional::stream));

        assertThat(chosen).isGreaterThan(drawn + 1);
    }

    @Test
    void idleTimeBetweenTwoMissionsGoesToEitherAtNoCost() {
        List<Itinerary> missions = Stream.of(member(1, 0, 24000, 100, 104), member(1, 0, 24700, 101, 105))
                .map(member -> member.missions().get(0))
                .toList();
        Calendar calendar = Calendar.of(PROBLEM, Legs.of(PROBLEM, List.of()), missions);
        Route early = calendar.routes()[0];
        Route late = calendar.routes()[1];
        int units = early.units() + late.units();
        int gapSteps = late.firstEpoch() - early.lastEpoch();

        calendar.slide(0, true);
        assertThat(late.firstEpoch()).isEqualTo(late.epoch(0));
        assertThat(early.units() + late.units()).isLessThanOrEqualTo(units);
        early.commit();
        late.commit();
        calendar.slide(0, false);
        assertThat(early.lastEpoch()).isEqualTo(early.epoch(1));
        assertThat(early.units() + late.units()).isLessThanOrEqualTo(units);
        assertThat(late.firstEpoch() - early.lastEpoch()).isEqualTo(gapSteps);
        assertThat(calendar.slide(1, true)).isFalse();
    }

    private static double meanVisits(Stream<List<Itinerary>> campaigns) {
        return campaigns
                .limit(100)
                .mapToInt(missions -> missions.stream()
                        .mapToInt(mission -> mission.visits().size())
                        .sum())
                .average()
                .orElseThrow();
    }

    @Test
    void aNearCopyOfABetterCampaignGivesWayToADifferentOne() {
        Member best = member(1, 100, 24000, 100, 101, 102, 103);
        Member copy = member(1, 101, 24010, 100, 101, 103, 102);
        Member later = member(1, 150, 24500, 100, 101, 102, 103);
        Diversity diversity = new Diversity(PROBLEM);

        assertThat(diversity.meanDistance(List.of(best, later))).isEqualTo(1);
        assertThat(diversity.survivors(List.of(best, copy, later), 2, 0.3)).containsExactly(best, later);
        assertThat(diversity.survivors(List.of(best, copy, later), 2, 0)).containsExactly(best, copy);
        assertThat(diversity.survivors(List.of(best, best, copy), 2, 0)).containsExactly(best, copy);
    }

    @Test
    void fewerLaunchesLeadEarlyThoughTheyCostMoreAndNotLate() {
        List<Member> members =
                List.of(member(9, 650, 24000, 100), member(8, 670, 24000, 100), member(7, 900, 24000, 100));

        assertThat(turns(members, 0.2)).containsExactly(8, 9, 8);
        assertThat(turns(members, 0.9)).containsExactly(9, 9, 9);
    }

    @Test
    void underABudgetALaunchIsSurchargedByItsCostAndNotByAnObjectsWorth() {
        List<Member> members = List.of(member(6, 400, 24000, 100), member(5, 460, 24000, 100));

        assertThat(new Niches(dearObjects(), members, 0).leader().launches()).isEqualTo(6);
    }

    @Test
    void moreLaunchesAreTriedWhileWhatIsLeftIsWorthOne() {
        assertThat(List.of(10, 23, 24))
                .map(removed -> Launches.beside(
                        dearObjects(),
                        member(
                                4,
                                400,
                                24000,
                                IntStream.range(100, 100 + removed).toArray())))
                .containsExactly(List.of(5, 6), List.of(5, 3), List.of(3, 2));
    }

    @Test
    void launchesThatCannotGetCheaperLeaveTheLeadToFewer() {
        assertThat(turns(List.of(member(8, 440, 24000, 100), member(7, 605, 24000, 100)), 0.9))
                .containsExactly(7, 8, 7);
    }

    @Test
    void theFirstGuessAtLaunchesLeavesMoneyForPropellant() {
        SearchProblem problem = new SearchProblem(
                Cloud.of(300, 9, 98),
                Rules.KESSLER.toBuilder().set(RuleKey.BUDGET_MEUR, 500.0).build());

        assertThat(problem.mostLaunches()).isEqualTo(9);
        assertThat(Launches.first(problem)).isEqualTo(6);
    }

    /** From even windows the best of 400 founders costs 223.6 MEUR. */
    @Test
    void someFoundersOfASparseProblemFindThreeMissionsCloseTogether() {
        SearchProblem problem = new SearchProblem(CatalogueGenerator.generate(12, 2027), Rules.KESSLER);

        assertThat(IntStream.range(0, 50)
                        .mapToObj(seed ->
                                AnnealTask.whole(3, 1500, seed).run(problem).best()))
                .anySatisfy(missions -> {
                    assertThat(missions.stream().flatMap(mission -> mission.itinerary().debrisIds().stream()))
                            .hasSize(12);
                    assertThat(missions.stream()
                                    .mapToDouble(PlannedMission::estimatedCostMeur)
                                    .sum())
                            .isLessThan(180);
                });
    }

    private static List<Integer> turns(List<Member> members, double progress) {
        Niches niches = new Niches(PROBLEM, members, progress);
        return IntStream.range(0, 3)
                .mapToObj(turn -> niches.at(turn).launches())
                .toList();
    }

    private static Member member(int launches, double costMeur, double startMjd2000, int... ids) {
        Itinerary mission = new Itinerary(IntStream.range(0, ids.length)
                .mapToObj(index -> new Visit(ids[index], startMjd2000 + 20 * index, startMjd2000 + 20 * index + 5))
                .toList());
        return new Member(
                launches,
                List.of(mission),
                costMeur,
                List.of(new PlannedMission(mission, 0, costMeur, true)),
                costMeur,
                costMeur,
                true);
    }

    private static SearchProblem dearObjects() {
        return new SearchProblem(
                Cloud.of(24, 4, 98),
                Cloud.RULES.toBuilder()
                        .set(RuleKey.BUDGET_MEUR, 400.0)
                        .set(RuleKey.UNREMOVED_COST_MEUR, 350.0)
                        .build());
    }

    private static SearchProblem problem(int lanes) {
        Rules rules = Cloud.RULES.toBuilder()
                .windowEndMjd2000(24000 + 800.0 / lanes)
                .set(RuleKey.CONCURRENT_MISSIONS, lanes)
                .build();
        return new SearchProblem(Cloud.of(24, 4, 98), rules);
    }
}
