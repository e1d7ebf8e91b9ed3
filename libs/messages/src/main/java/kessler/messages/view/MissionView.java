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
import kessler.scenario.Costs;
import kessler.scenario.MassBudget;
import kessler.scenario.Scenario;
import kessler.scenario.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * One servicer's flight.
 *
 * @param fixed whether the rules prescribe it
 * @param servicer its place in the rules' in_orbit, from 0; left out for a launch
 * @param launchMassKg the mass at the start, of a servicer in orbit too
 * @param deltaVMps all that is spent: the budget less its margin
 * @param massCostMeur all that it costs beside the fixed price of its launch
 * @param limitedBy the keys of the rules that it is up against
 * @param kits on board at the start, less any for the servicer itself
 * @param removedKg the summed mass of its debris, where that is known
 * @param legs one between each visit and the next, after any from the place of a servicer in orbit
 * @param phases all of an earth mission in order, with its launch, tows and disposal; empty under GTOC9's rules
 * @param disposal how the servicer comes down; left out under GTOC9's rules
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
        Costs costsMeur,
        List<String> limitedBy,
        int kits,
        double removedKg,
        Mission.Budget budgetMps,
        Masses massesKg,
        List<VisitView> visits,
        List<LegView> legs,
        List<PhaseView> phases,
        Altitudes altitudes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable DisposalView disposal) {

    /**
     * The parts of the mass at the start.
     *
     * @param propellant what is burnt
     * @param reserve the propellant that is left at the end, which holds the margin
     */
    public record Masses(double dry, double kits, double propellant, double reserve) {
        static Masses of(Mission mission, Vehicle vehicle) {
            MassBudget load = vehicle.carries(mission);
            double fittedKg = mission.segments().stream()
                    .filter(segment -> segment.phase() == Segment.Phase.STAY)
                    .mapToDouble(stay -> stay.kit().massKg())
                    .sum();
            double reserveKg = Math.max(0, mission.last().massKg() - (load.emptyKg() - fittedKg));
            return new Masses(load.dryKg(), load.kitsKg(), load.propellantKg() - reserveKg, reserveKg);
        }
    }

    static MissionView of(String file, Mission mission, Scenario scenario) {

        List<VisitView> visits = mission.parts(Segment.Phase.STAY).stream()
                .map(stay -> VisitView.of(stay, mission, scenario))
                .toList();
        return of(
                file,
                mission,
                scenario.rules(),
                visits,
                mission.model() == Model.EARTH
                        ? DisposalView.of(scenario.disposals().ofServicer(mission))
                        : null);
    }

    static MissionView of(
            String file, Mission mission, Rules rules, List<VisitView> visits, @Nullable DisposalView disposal) {
        Vehicle vehicle = Vehicle.of(mission.servicer(), rules);
        Costs costs = Costs.of(rules, mission);
        double costMeur = costs.totalMeur();
        double baseCostMeur = mission.isLaunched() ? rules.baseCostMeur() : 0;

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
                costs,
                BindingLimits.of(mission, vehicle),
                mission.kits(),
                visits.stream()
                        .flatMap(visit -> Stream.ofNullable(visit.massKg()))
                        .mapToDouble(Double::doubleValue)
                        .sum(),
                mission.budget(rules.find(RuleKey.DV_MARGIN).orElse(0.0)),
                Masses.of(mission, vehicle),
                visits,
                LegView.allOf(mission, rules),
                mission.parts().stream()
                        .filter(part -> mission.model() == Model.EARTH)
                        .map(part -> PhaseView.of(part, mission))
                        .toList(),
                Altitudes.of(mission),
                disposal);
    }
}
