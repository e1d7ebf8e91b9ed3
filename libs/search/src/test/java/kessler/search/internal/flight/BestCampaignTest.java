package kessler.search.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.search.Cloud;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.Plans;
import kessler.search.internal.model.SearchProblem;
import org.junit.jupiter.api.Test;

/** The pace is taught as years for a leg, so that the time that validation really takes here decides nothing. */
class BestCampaignTest {
    private static final Catalogue CATALOGUE = Cloud.of(12, 4, 98);
    private static final List<Mission> CAMPAIGN =
            Plans.plan(Plans.brief(CATALOGUE, Cloud.RULES)).missions();
    private static final PlanRequest REQUEST =
            Plans.brief(CATALOGUE, Cloud.RULES).build();
    private static final double SLOW_S = 1e8;
    private static final double GRACE_S = 4;

    private final List<List<Mission>> asked = new ArrayList<>();
    private final BestCampaign best = new BestCampaign(new SearchProblem(CATALOGUE, Cloud.RULES), new Judge());
    private boolean refusing;

    @Test
    void aCampaignThatFitsTheTimeIsValidatedAtOnce() {
        beginSlowly();

        best.offerInTime(CAMPAIGN, () -> 1000 * SLOW_S, GRACE_S);

        assertThat(asked).containsExactly(CAMPAIGN);
    }

    @Test
    void onlyTheMissionsThatFitTheTimeAreValidated() {
        double leftS = 0.7 * beginSlowly();

        best.offerInTime(CAMPAIGN, () -> asked.isEmpty() ? leftS : 0, GRACE_S);

        assertThat(asked).containsExactly(best.missions());
        assertThat(best.missions()).hasSizeBetween(2, CAMPAIGN.size() - 1);
    }

    @Test
    void theRestFollowsWhenAnInstalmentShowsThatItFits() {
        double leftS = 0.7 * beginSlowly();

        best.offerInTime(CAMPAIGN, () -> leftS, GRACE_S);

        assertThat(asked).hasSize(2).endsWith(CAMPAIGN);
        assertThat(best.missions()).isEqualTo(CAMPAIGN);
    }

    @Test
    void aFirstMeasureOfThePaceIsDoubtedForOneMission() {
        best.offerGiven(CAMPAIGN.subList(0, 1));
        asked.clear();
        best.validation().learn(0, SLOW_S);
        double quickestS = CAMPAIGN.stream()
                .mapToDouble(mission -> best.validation().secondsFor(Pace.workOf(List.of(mission.itinerary()))))
                .min()
                .orElseThrow();

        best.offerInTime(CAMPAIGN, () -> asked.isEmpty() ? 0.9 * quickestS : 0, GRACE_S);

        assertThat(asked).containsExactly(best.missions());
        assertThat(best.missions()).hasSize(2);
    }

    @Test
    void noLongValidationBeginsOnceTheTimeIsOver() {
        beginSlowly();

        best.offerInTime(CAMPAIGN, () -> 0, GRACE_S);

        assertThat(asked).isEmpty();
    }

    @Test
    void aRefusedInstalmentEndsTheOffer() {
        double leftS = 0.7 * beginSlowly();
        refusing = true;

        best.offerInTime(CAMPAIGN, () -> leftS, GRACE_S);

        assertThat(asked).hasSize(1);
        assertThat(best.missions()).hasSize(1);
    }

    @Test
    void theFirstCampaignIsValidatedHoweverLongItTakes() {
        best.validation().learn(1, SLOW_S);

        best.offerInTime(CAMPAIGN, () -> 0, GRACE_S);

        assertThat(best.missions()).isEqualTo(CAMPAIGN);
    }

    /** Has one mission accepted, and gives the time that the others are then expected to take. */
    private double beginSlowly() {
        best.offerGiven(CAMPAIGN.subList(0, 1));
        asked.clear();
        best.validation().learn(1, SLOW_S);
        return best.validation()
                .secondsFor(Pace.workOf(
                        CAMPAIGN.stream().skip(1).map(Mission::itinerary).toList()));
    }

    private final class Judge implements PlanObserver {
        @Override
        public boolean flown(List<Mission> missions) {
            asked.add(missions);
            return !refusing && Plans.report(REQUEST, missions).valid();
        }

        @Override
        public boolean stopRequested() {
            return false;
        }
    }
}
