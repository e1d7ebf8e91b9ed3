package kessler.messages.view;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;

/**
 * A campaign, with all that it takes to draw it. Its cost is the sum of the three parts that follow it.
 *
 * @param catalogue the catalogue's hash
 */
public record CampaignView(
        int formatVersion,
        String catalogue,
        int catalogueSize,
        double costMeur,
        double baseCostMeur,
        double massCostMeur,
        double leftCostMeur,
        int launches,
        int removed,
        double deltaVMps,
        double windowStartMjd2000,
        double windowEndMjd2000,
        double dryMassKg,
        List<LeftDebris> left,
        List<MissionView> missions) {
    public static final int FORMAT_VERSION = 1;

    /** An object that no mission removes, and what it costs to leave it. */
    public record LeftDebris(int id, String name, double valueMeur) {}

    /** These missions in this order, named from mission-01.txt on. Every debris that they visit must be catalogued. */
    public static CampaignView of(Catalogue catalogue, Rules rules, List<Mission> missions) {
        List<MissionView> views = IntStream.range(0, missions.size())
                .mapToObj(index -> MissionView.of(MissionFile.name(index + 1), missions.get(index), catalogue, rules))
                .toList();
        Set<Integer> removedIds = views.stream()
                .flatMap(mission -> mission.visits().stream())
                .map(VisitView::id)
                .collect(Collectors.toSet());
        List<LeftDebris> left = catalogue.debris().stream()
                .filter(debris -> !removedIds.contains(debris.id()))
                .map(debris -> new LeftDebris(debris.id(), debris.name(), rules.valueMeur(debris.id())))
                .toList();
        double leftCostMeur = left.stream().mapToDouble(LeftDebris::valueMeur).sum();
        return new CampaignView(
                FORMAT_VERSION,
                catalogue.hash(),
                catalogue.size(),
                views.stream().mapToDouble(MissionView::costMeur).sum() + leftCostMeur,
                views.stream().mapToDouble(MissionView::baseCostMeur).sum(),
                views.stream().mapToDouble(MissionView::massCostMeur).sum(),
                leftCostMeur,
                views.size(),
                removedIds.size(),
                views.stream().mapToDouble(MissionView::deltaVMps).sum(),
                rules.windowStartMjd2000(),
                rules.windowEndMjd2000(),
                rules.dryMassKg(),
                left,
                views);
    }
}
