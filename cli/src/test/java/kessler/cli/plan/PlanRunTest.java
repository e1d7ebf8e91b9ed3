package kessler.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import kessler.cli.client.PlanStatus;
import kessler.cli.client.PlanStatus.Score;
import org.junit.jupiter.api.Test;

class PlanRunTest {
    @Test
    void aCampaignThatRemovesFewerThanItsEstimateIsSaidToBeShort() {
        assertThat(PlanRun.shortfall(ended(6, 2)).orElseThrow()).contains("removes 6 objects", "only 2");
        assertThat(PlanRun.shortfall(ended(6, 6))).isEmpty();
    }

    @Test
    void aPlanWithNoCampaignGivesThePlannersReason() {
        PlanStatus status = new PlanStatus("a", "finished", 9, null, null, null, null, "no removal pays", null);
        assertThat(new PlanRun(status, Optional.empty()).trouble())
                .hasValue("no valid campaign was found: no removal pays");
    }

    private static PlanStatus ended(int estimated, int validated) {
        return new PlanStatus(
                "a", "finished", 9, null, new Score(60, 1, estimated), new Score(70, 1, validated), null, null, null);
    }
}
