package kessler.messages.view;

import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.Rules;

/**
 * One launch.
 *
 * @param fixed whether the rules prescribe it
 */
public record MissionView(
        String file,
        boolean fixed,
        double startMjd2000,
        double endMjd2000,
        String startUtc,
        String endUtc,
        double launchMassKg,
        double deltaVMps,
        double costMeur,
        double baseCostMeur,
        double massCostMeur,
        List<VisitView> visits,
        List<LegView> legs) {

    static MissionView of(String file, Mission mission, Catalogue catalogue, Rules rules) {
        double costMeur = rules.missionCostMeur(mission.launchMassKg());
        return new MissionView(
                file,
                rules.fixedMissions().contains(mission),
                mission.startMjd2000(),
                mission.endMjd2000(),
                Epochs.toUtc(mission.startMjd2000()),
                Epochs.toUtc(mission.endMjd2000()),
                mission.launchMassKg(),
                mission.deltaVMps(),
                costMeur,
                rules.baseCostMeur(),
                costMeur - rules.baseCostMeur(),
                Stretches.stays(mission).stream()
                        .map(stay -> VisitView.of(stay.get(0), stay.get(1), catalogue, rules))
                        .toList(),
                LegView.allOf(mission, rules));
    }
}
