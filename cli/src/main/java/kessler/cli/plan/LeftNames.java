package kessler.cli.plan;

import static java.util.stream.Collectors.joining;

import java.util.List;
import kessler.cli.shell.Terminal;
import kessler.messages.view.CampaignView;

/** Names the objects that a campaign leaves, as far as a terminal has room. */
final class LeftNames {
    private static final int MOST_NAMED = 150;

    /** Of a longer list, which nobody reads there. */
    private static final int SAMPLE = 10;

    private LeftNames() {}

    static String of(List<CampaignView.LeftDebris> left) {
        int count = left.size() <= MOST_NAMED ? left.size() : SAMPLE;
        String named = left.stream()
                .limit(count)
                .map(object -> object.id() + (object.name().isEmpty() ? "" : " (" + object.name() + ")"))
                .collect(joining(", "));
        int more = left.size() - count;
        return Terminal.plain(named) + (more > 0 ? ", and " + more + " more that campaign.json names" : "");
    }
}
