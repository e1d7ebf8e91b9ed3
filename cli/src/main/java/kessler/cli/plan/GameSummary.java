package kessler.cli.plan;

import static java.util.stream.Collectors.joining;
import static kessler.cli.shell.Table.fixed;

import java.io.PrintWriter;
import kessler.cli.shell.Table;
import kessler.messages.view.CampaignView;
import kessler.messages.view.MissionView;
import kessler.orbits.Epochs;

/** The closing table of a plan under GTOC9's rules. */
final class GameSummary {
    private GameSummary() {}

    static void print(CampaignView campaign, PrintWriter out) {
        if (!campaign.missions().isEmpty()) {
            missions(campaign).print(out);
            out.println();
        }
        if (!campaign.left().isEmpty()) {
            out.println("Left in orbit, at " + fixed(campaign.leftCostMeur(), 2) + " MEUR: "
                    + LeftNames.of(campaign.left()));
            out.println();
        }
        int launches = campaign.missions().size();
        out.println("Validated: " + launches + (launches == 1 ? " launch, " : " launches, ") + campaign.removed() + "/"
                + campaign.catalogueSize() + " removed, Δv " + fixed(campaign.deltaVMps(), 1) + " m/s, cost "
                + fixed(campaign.costMeur(), 4) + " MEUR");
    }

    private static Table missions(CampaignView campaign) {
        Table table = new Table("mission", "<start", "<end", "debris", "Δv m/s", "launch kg", "MEUR", "<order");
        int number = 0;
        for (MissionView mission : campaign.missions()) {
            table.add(
                    ++number,
                    Epochs.toDate(mission.startMjd2000()),
                    Epochs.toDate(mission.endMjd2000()),
                    mission.visits().size(),
                    fixed(mission.deltaVMps(), 1),
                    fixed(mission.launchMassKg(), 1),
                    fixed(mission.costMeur(), 2),
                    mission.visits().stream()
                            .map(visit -> Integer.toString(visit.id()))
                            .collect(joining(" ")));
        }
        return table;
    }
}
