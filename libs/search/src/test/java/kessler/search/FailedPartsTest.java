package kessler.search;

import static kessler.search.Plans.NOBODY;
import static kessler.search.Plans.brief;
import static kessler.search.Plans.orders;
import static kessler.search.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Itinerary;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.transfers.FlightOutcome;
import kessler.transfers.model.MissionPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Flight says which part of a mission failed, and the search plans round that part and no other. */
class FailedPartsTest {
    private static final int HEAVIEST = 101;
    private static final Catalogue THREE = Cloud.with(
            Cloud.of(3, 1, 98), DebrisProperties.Quantity.MASS_KG, Map.of(100, 2000.0, HEAVIEST, 8000.0, 102, 1000.0));

    @ParameterizedTest
    @EnumSource(names = {"APPROACH", "STOP", "DISPOSAL"})
    void theOneKitGoesToTheNextBestObject(MissionPart part) {
        PlanResult result = sabotaged(
                1,
                plan -> plan.debrisIds().contains(HEAVIEST)
                        ? Optional.of(new FlightOutcome.Unflyable(part, 0, "barred"))
                        : Optional.empty());

        assertThat(orders(result.missions())).containsExactly(List.of(100));
    }

    @Test
    void anObjectThatNoLaunchReachesIsVisitedLater() {
        PlanResult result = sabotaged(
                3,
                plan -> plan.debrisIds().get(0) == HEAVIEST
                        ? Optional.of(new FlightOutcome.Unflyable(MissionPart.APPROACH, 0, "barred"))
                        : Optional.empty());

        assertThat(result.leftIds()).isEmpty();
    }

    @Test
    void whereNothingFliesTheResultGivesFlightsReason() {
        PlanResult result =
                sabotaged(1, plan -> Optional.of(new FlightOutcome.Unflyable(MissionPart.STOP, 0, "Raise kit_isp_s")));

        assertThat(result.whyNoCampaign()).get().asString().contains("cannot be flown: Raise kit_isp_s");
    }

    private static PlanResult sabotaged(int kits, Function<Itinerary, Optional<FlightOutcome>> sabotage) {
        Rules rules = Cloud.EARTH.toBuilder()
                .set(RuleKey.MAX_LAUNCHES, 1)
                .set(RuleKey.MAX_KITS, kits)
                .build();
        try (WatchedWorkers workers = new WatchedWorkers(THREE, rules, 2)) {
            workers.sabotage = sabotage;
            return CampaignPlanner.plan(brief(THREE, rules).stepLimit(4).build(), workers, NOBODY);
        }
    }
}
