package kessler.cli.offline;

import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.scoring.MissionReport;
import kessler.scoring.Validator;
import kessler.transfers.FlightOutcome;
import kessler.transfers.MissionFlight;

/** Flies single legs. One counts as flown only when the validator accepts it. */
final class LegPilot {
    private final Catalogue catalogue;
    private final Rules rules;
    private final Validator validator;
    private final double slackDays;

    LegPilot(Catalogue catalogue, Rules rules, double slackDays) {
        if (!Double.isFinite(slackDays) || slackDays < 0) {
            throw new InputException("--slack is " + slackDays + ". Give a number of days, 0 or more");
        }
        this.catalogue = catalogue;
        this.rules = rules;
        this.validator = new Validator(catalogue, rules);
        this.slackDays = slackDays;
    }

    LegAttempt fly(LegRequest request) {
        long startNs = System.nanoTime();
        FlightOutcome outcome = MissionFlight.flyLeg(
                catalogue,
                rules,
                request.from().id(),
                request.to().id(),
                request.departureMjd2000(),
                request.arrivalMjd2000(),
                slackDays);
        double seconds = (System.nanoTime() - startNs) / 1e9;
        if (!(outcome instanceof FlightOutcome.Flown flown)) {
            return new LegAttempt.Failed(((FlightOutcome.Unflyable) outcome).reason(), seconds);
        }
        Mission mission = flown.mission();
        MissionReport report = validator.check("the leg's mission", mission);
        return report.valid()
                ? new LegAttempt.Valid(mission, rules, seconds)
                : new LegAttempt.Failed(report.failures().get(0).describe(), seconds);
    }
}
