package kessler.messages.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One servicer's flight.
 *
 * @param fixed whether the rules prescribe it
 * @param servicer its place in the rules' in_orbit, from 0; left out for a launch
 * @param launchMassKg the mass at the start, of a servicer in orbit too
 * @param deltaVMps all that is spent: the budget less its margin
 * @param kits on board at the start
 * @param removedKg the summed mass of its debris, where that is known
 * @param legs one between each visit and the next, after any from the place of a servicer in orbit
 * @param phases all of an earth mission in order, with its launch, tows and disposal; empty under GTOC9's rules
 */
public record MissionView(
        String file,
        boolean fixed,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer servicer,
        double startMjd2000,
        double endMjd2000,
        String startUtc,
        String endUtc,
        double launchMassKg,
        double deltaVMps,
        double costMeur,
        double baseCostMeur,
        double massCostMeur,
        int kits,
        double removedKg,
        Mission.Budget budgetMps,
        Masses massesKg,
        List<VisitView> visits,
        List<LegView> legs,
        List<PhaseView> phases,
        Altitudes altitudes) {

    /**
     * The parts of the mass at the start.
     *
     * @param propellant what is burnt
     * @param reserve the propellant that is left at the end, which holds the margin
     */
    public record Masses(double dry, double kits, double propellant, double reserve) {
        static Masses of(Mission mission, double dryKg, double kitKg) {
            List<Segment> segments = mission.segments();
            double kitsKg = mission.kits() * kitKg;
            double spareKitsKg = kitsKg - mission.parts(Segment.Phase.STAY).size() * kitKg;
            double reserveKg = Math.max(0, segments.get(segments.size() - 1).massKg() - dryKg - spareKitsKg);
            return new Masses(dryKg, kitsKg, segments.get(0).massKg() - dryKg - kitsKg - reserveKg, reserveKg);
        }
    }

    static MissionView of(String file, Mission mission, Scenario scenario) {

        List<VisitView> visits = mission.parts(Segment.Phase.STAY).stream()
                .map(stay -> VisitView.of(stay, mission, scenario))
                .toList();
        return of(file, mission, scenario.rules(), visits);
    }

    static MissionView of(String file, Mission mission, Rules rules, List<VisitView> visits) {

        double costMeur = rules.missionCostMeur(mission);
        double baseCostMeur = mission.isLaunched() ? rules.baseCostMeur() : 0;
        double kitKg = rules.tows() ? 0 : rules.kitMassKg();
        return new MissionView(
                file,
                rules.fixedMissions().contains(mission),
                mission.isLaunched() ? null : Integer.valueOf(mission.servicer().getAsInt()),
                mission.startMjd2000(),
                mission.endMjd2000(),
                Epochs.toUtc(mission.startMjd2000()),
                Epochs.toUtc(mission.endMjd2000()),
                mission.launchMassKg(),
                mission.deltaVMps(),
                costMeur,
                baseCostMeur,
                costMeur - baseCostMeur,
                mission.kits(),
                visits.stream()
                        .flatMap(visit -> Stream.ofNullable(visit.massKg()))
                        .mapToDouble(Double::doubleValue)
                        .sum(),
                mission.budget(rules.find(RuleKey.DV_MARGIN).orElse(0.0)),
                Masses.of(mission, rules.dryMassKg(), kitKg),
                visits,
                LegView.allOf(mission, rules),
                mission.parts().stream()
                        .filter(part -> mission.model() == Model.EARTH)
                        .map(part -> PhaseView.of(part, mission, kitKg))
                        .toList(),
                Altitudes.of(mission));
    }
}
