package kessler.search.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.search.Cloud;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;
import org.junit.jupiter.api.Test;

class RecombinationTest {
    private static final PlannedMission FIRST_THREE = mission(70, 100, 101, 102);
    private static final PlannedMission LAST_THREE = mission(70, 105, 106, 107);
    private static final PlannedMission ONE = mission(60, 103);

    /** The best by itself, but it shares an object with each of the best two. */
    private static final PlannedMission MIDDLE_FOUR = mission(70, 102, 103, 104, 105);

    @Test
    void joinsTheMissionsOfDifferentCampaignsThatGainMostTogether() {
        assertThat(packed(rules(), FIRST_THREE, ONE).orElseThrow()).containsExactlyInAnyOrder(FIRST_THREE, LAST_THREE);
    }

    @Test
    void offersNothingThatIsNoBetter() {
        assertThat(packed(rules(), FIRST_THREE, LAST_THREE)).isEmpty();
    }

    @Test
    void keepsTheBudget() {
        assertThat(packed(rules().set(RuleKey.BUDGET_MEUR, 135.0), mission(60, 100), ONE)
                        .orElseThrow())
                .containsExactlyInAnyOrder(MIDDLE_FOUR, mission(60, 100));
    }

    @Test
    void takesWhatMustGoEvenAtALoss() {
        assertThat(packed(rules().mustRemove(Set.of(104)), mission(60, 104), mission(60, 100))
                        .orElseThrow())
                .containsExactlyInAnyOrder(MIDDLE_FOUR, mission(60, 100));
    }

    @Test
    void leavesAChosenOrderAsItIs() {
        PlannedMission chosen = mission(65, 101, 100);
        Rules.Builder rules = rules().set(RuleKey.MAX_LAUNCHES, 3).set(RuleKey.SEQUENCES, List.of(List.of(101, 100)));

        assertThat(packed(rules, chosen, ONE, mission(60, 104)).orElseThrow())
                .containsExactlyInAnyOrder(chosen, MIDDLE_FOUR);
    }

    @Test
    void passesOverMissionsThatMustTakeTurns() {
        assertThat(packed(rules().set(RuleKey.CONCURRENT_MISSIONS, 1), FIRST_THREE, ONE))
                .isEmpty();
    }

    private static Rules.Builder rules() {
        return Cloud.EARTH.toBuilder().set(RuleKey.MAX_LAUNCHES, 2).set(RuleKey.UNREMOVED_COST_MEUR, 100.0);
    }

    private static Optional<List<PlannedMission>> packed(Rules.Builder rules, PlannedMission... best) {
        SearchProblem problem = new SearchProblem(Cloud.of(8, 1, 98), rules.build());
        Recombination recombination = new Recombination(problem);
        PlannedMission tooHeavy = new PlannedMission(
                mission(0, IntStream.range(100, 108).toArray()).itinerary(), 9000, 70, false);
        recombination.offer(List.of(MIDDLE_FOUR, FIRST_THREE, tooHeavy, mission(75, 107, 106, 105), LAST_THREE));
        List<Itinerary> plans = PlannedMission.itineraries(List.of(best));
        Member member = new Member(Launches.in(problem, plans), plans, 0, List.of(best), 0, 0, true);
        return recombination.betterThan(member, Double.POSITIVE_INFINITY, () -> false);
    }

    private static PlannedMission mission(double costMeur, int... ids) {
        List<Visit> visits =
                Arrays.stream(ids).mapToObj(id -> new Visit(id, 24200, 24203)).toList();
        return new PlannedMission(new Itinerary(OptionalInt.empty(), visits), 500, costMeur, true);
    }
}
