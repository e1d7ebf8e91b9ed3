package kessler.cli.plan;

import static kessler.cli.shell.Table.fixed;

import java.math.BigDecimal;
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
record SweepRow(BigDecimal value, Optional<CampaignView> campaign, String state) {
    private static final List<String> GAME_FIGURES =
            List.of("launches", "removed", "dv_mps", "missions_meur", "cost_meur");
    private static final List<String> EARTH_FIGURES =
            List.of("launches", "removed", "removed_kg", "dv_mps", "spent_meur");

    static List<String> headings(Parameter parameter, boolean earth) {
        return Stream.of(List.of(parameter.column()), earth ? EARTH_FIGURES : GAME_FIGURES, List.of("plan"))
                .flatMap(List::stream)
                .toList();
    }

    /** Numbers and plain words, so none needs quoting. */
    List<String> cells(Parameter parameter, boolean earth) {
        List<String> cells = new ArrayList<>(List.of(parameter.written(value)));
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
                fixed(best.baseCostMeur() + best.massCostMeur(), 4),
                fixed(best.costMeur(), 4));
    }

    private static List<String> earthFigures(CampaignView best) {
        return List.of(
                Integer.toString(best.launches()),
                Integer.toString(best.removed()),
                fixed(best.removedKg(), 1),
                fixed(best.deltaVMps(), 1),
                fixed(best.spentMeur(), 4));
    }
}
