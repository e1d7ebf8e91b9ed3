package kessler.cli.plan;

import static kessler.cli.shell.Table.fixed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import kessler.messages.view.CampaignView;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.scenario.Costs;
import org.junit.jupiter.api.Test;

class EarthSummaryTest {
    @Test
    void givesWhatGoesWhenTheBudgetsAndTheMoneyApartFromWhatIsLeft() {
        Mission mission = TwoStages.MISSION;
        CampaignView campaign = CampaignView.of(TwoStages.CATALOGUE, TwoStages.RULES, List.of(mission));
        Mission.Budget budget = mission.budget(0.1);
        StringWriter out = new StringWriter();

        EarthSummary.print(campaign, new PrintWriter(out));

        assertThat(out.toString().replaceAll(" +", " "))
                .contains(
                        "1 12 SECOND R/B "
                                + Epochs.toDate(
                                        mission.itinerary().visits().get(1).arrivalMjd2000()),
                        "1 " + fixed(budget.launch(), 1) + " " + fixed(budget.transfers(), 1) + " 0.0 40.0 ",
                        fixed(budget.margin(), 1) + " " + fixed(1.1 * mission.deltaVMps(), 1),
                        "1 11 83",
                        "1 servicer 0.0 ",
                        "~1.0e-03 controlled re-entry",
                        " 30.00 2.00 ",
                        "- 14 (SAT): the rules forbid its removal.",
                        "- 13 (FAR): it is not known to be dead.",
                        "- A margin of 10%",
                        "It would go by collision risk, but",
                        "up to 3 launches",
                        "Validated: 2 of 4 objects removed (16.0 t), with 1 launch. Money spent: "
                                + fixed(Costs.of(TwoStages.RULES, mission).totalMeur(), 2) + " MEUR");
    }
}
