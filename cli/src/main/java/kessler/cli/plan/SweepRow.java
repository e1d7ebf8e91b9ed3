package kessler.cli.plan;

import static kessler.cli.shell.Table.fixed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kessler.messages.view.CampaignView;

/**
 * What one value of a sweep gave.
 *
 * @param campaign empty if none was validated
 * @param state how its plan ended
 */
record SweepRow(Variation.Value value, Optional<CampaignView> campaign, String state) {
    private static final List<String> GAME_FIGURES =
            List.of("launches", "removed", "dv_mps", "missions_meur", "cost_meur");
    private static final List<String> EARTH_FIGURES =
            List.of("launches", "removed", "removed_kg", "dv_mps", "spent_meur");

    static List<String> headings(String column, boolean earth) {
        return Stream.of(List.of(column), earth ? EARTH_FIGURES : GAME_FIGURES, List.of("plan"))
                .flatMap(List::stream)
                .toList();
    }

    /** Whether every object that is removed has a mass. If not, the mass removed is unknown. */
    static boolean isWeighed(CampaignView campaign) {
        return campaign.missions().stream()
                .flatMap(mission -> mission.visits().stream())
                .allMatch(visit -> visit.massKg() != null);
    }

    List<String> cells(boolean earth) {
        List<String> cells = new ArrayList<>(List.of(value.text()));
        cells.addAll(campaign.map(best -> earth ? earthFigures(best) : gameFigures(best))
                .orElse(Collections.nCopies((earth ? EARTH_FIGURES : GAME_FIGURES).size(), "")));
        cells.add(campaign.isPresent() ? state.replaceAll("[^a-z]", "") : "none");
        return cells;
    }

    private static List<String> gameFigures(CampaignView best) {
        return List.of(
                Integer.toString(best.missions().size()),
                Integer.toString(best.removed()),
                fixed(best.deltaVMps(), 1),
                fixed(best.spentMeur(), 4),
                fixed(best.costMeur(), 4));
    }

    private static List<String> earthFigures(CampaignView best) {
        return List.of(
                Integer.toString(best.launches()),
                Integer.toString(best.removed()),
                isWeighed(best) ? fixed(best.removedKg(), 1) : "",
                fixed(best.deltaVMps(), 1),
                fixed(best.spentMeur(), 4));
    }
}
