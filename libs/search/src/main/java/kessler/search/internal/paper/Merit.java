package kessler.search.internal.paper;

import java.util.List;
import java.util.Set;
import kessler.orbits.Mission;
import kessler.search.internal.model.SearchProblem;

/**
 * How good a campaign is.
 *
 * @param gainMeur by how much its new missions are cheaper than leaving their targets
 */
record Merit(double gainMeur, int removed) {
    static Merit of(GridProblem onGrid, List<GridMission> campaign) {
        return new Merit(
                campaign.stream().mapToDouble(onGrid::gainMeur).sum(),
                campaign.stream().mapToInt(GridMission::size).sum());
    }

    static Merit flown(GridProblem onGrid, List<Mission> missions) {
        Set<Integer> ids = SearchProblem.removedBy(missions);
        double worthMeur = ids.stream()
                .mapToDouble(id -> onGrid.worthMeur(onGrid.problem.indexOf(id)))
                .sum();
        return new Merit(
                worthMeur
                        - onGrid.problem.costs().spentMeur(missions)
                        - missions.stream()
                                .mapToDouble(mission -> onGrid.problem.costs().lateMeur(mission.itinerary()))
                                .sum(),
                ids.size());
    }

    /** Of two that gain the same, the one that removes more is the better. */
    boolean beats(Merit other) {
        double leadMeur = gainMeur - other.gainMeur;
        return leadMeur > 1e-6 || (leadMeur > -1e-6 && removed > other.removed);
    }
}
