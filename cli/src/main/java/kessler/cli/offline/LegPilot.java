package kessler.cli.offline;

import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.scoring.MissionReport;
import kessler.scoring.Validator;
import kessler.transfers.LegOptimiser;
import kessler.transfers.LegOutcome;
import kessler.transfers.MissionAssembly;

/** Flies single legs. One counts as flown only when the validator accepts it. */
final class LegPilot {
    private final Rules rules;
    private final LegOptimiser optimiser;
    private final Validator validator;
    private final double slackDays;

    LegPilot(Catalogue catalogue, Rules rules, double slackDays) {
        if (!Double.isFinite(slackDays) || slackDays < 0) {
            throw new InputException("--slack is " + slackDays + ". Give a number of days, 0 or more");
        }
        this.rules = rules;
        this.optimiser = new LegOptimiser(rules);
        this.validator = new Validator(catalogue, rules);
        this.slackDays = slackDays;
    }

    LegAttempt fly(LegRequest request) {
        long startNs = System.nanoTime();
        LegOutcome outcome = optimiser.optimise(
                request.from(), request.to(), request.departureMjd2000(), request.arrivalMjd2000(), slackDays);
        double seconds = (System.nanoTime() - startNs) / 1e9;
        if (!(outcome instanceof LegOutcome.Flown flown)) {
            return new LegAttempt.Failed(((LegOutcome.Infeasible) outcome).reason(), seconds);
        }
        Mission mission = MissionAssembly.of(rules, List.of(flown.leg()));
        MissionReport report = validator.check("the leg's mission", mission);
        return report.valid()
                ? new LegAttempt.Valid(flown.leg(), mission, seconds)
                : new LegAttempt.Failed(report.failures().get(0).describe(), seconds);
    }
}
