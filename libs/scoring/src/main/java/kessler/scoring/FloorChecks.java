package kessler.scoring;

import static kessler.scoring.Step.TOLERANCE_DAYS;
import static kessler.scoring.TimelineCheck.FLOOR;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kessler.orbits.Earth;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment.Phase;
import kessler.orbits.Segment.Thrust;
import kessler.scoring.internal.flight.AveragedOrbit;

/** That a timeline is under the altitude floor only on its way up from a launch or a hand-over, or on its way down. */
final class FloorChecks {
    /** How far a climb may sink under the orbit that it leaves. */
    private static final double SAG_KM = 5;

    /** For how long a tow, or the transfer after it, may coast under the floor. */
    private static final double GRACE_DAYS = 1;

    /** A train's period, and the wait after its last, may each be this long before they count as coasts. */
    private static final double PAUSE_REVOLUTIONS = 2;

    private final Rules rules;
    private final Findings findings;
    private final Map<Integer, Optional<FlownStep>> flights;
    private final double floorKm;

    FloorChecks(Rules rules, Findings findings, Map<Integer, Optional<FlownStep>> flights) {
        this.rules = rules;
        this.findings = findings;
        this.flights = flights;
        this.floorKm = rules.get(RuleKey.MIN_ALTITUDE_KM);
    }

    void run(List<Call> calls) {
        for (int index = 0; index < calls.size(); index++) {
            Call call = calls.get(index);
            if (call.first().phase() == Phase.LAUNCH) {
                double lowestKm = sagKm(call.first());
                call.approach().forEach(step -> check(step, lowestKm));
            } else if (rules.tows() && index > 0) {
                checkClimb(call);
            } else {
                call.approach().forEach(step -> check(step, floorKm));
            }
            checkTow(call);
        }
    }

    private void checkClimb(Call call) {
        double lowestKm = sagKm(call.first());
        boolean risen = false;
        for (Step step : call.approach()) {
            Optional<FlownStep> flown = flown(step);
            boolean firstDay = step.endMjd2000() - call.first().startMjd2000() <= GRACE_DAYS + TOLERANCE_DAYS;
            boolean climbing = !risen && flown.filter(FlownStep::climbs).isPresent() && lowCoastDays(step) == 0;
            check(step, firstDay || climbing ? lowestKm : floorKm);
            risen |= flown.filter(flight -> flight.lowestPerigeeKm() >= floorKm).isPresent();
        }
    }

    /** Otherwise a drift under the floor could pass as part of a tow. */
    private void checkTow(Call call) {
        double lowDays = call.tow().stream().mapToDouble(this::lowCoastDays).sum();
        String subject = "the tow of object " + call.objectId() + " coasts under min_altitude_km for";
        findings.measure(FLOOR, call.afterTow().line(), subject, lowDays, "days")
                .atMost(GRACE_DAYS, TOLERANCE_DAYS);
    }

    /** How long a step coasts under the floor. A train does so in its long pauses: between its periods, and after them. */
    private double lowCoastDays(Step step) {
        if (flown(step).filter(flight -> flight.lowestPerigeeKm() < floorKm).isEmpty()) {
            return 0;
        }
        if (!(step.segment().action() instanceof Thrust train)) {
            return step.days();
        }
        AveragedOrbit end = AveragedOrbit.of(step.next().state());
        double pauseS = PAUSE_REVOLUTIONS * end.periodS();
        double betweenS = (train.count() - 1) * Math.max(0, train.periodS() - pauseS);
        double lastS = step.seconds() - (train.count() - 1) * train.periodS();
        double firingS = Math.min(train.periodS(), pauseS);
        double afterS = Math.max(0, lastS - firingS - pauseS);
        return (betweenS + (end.perigeeKm() < floorKm || train.periodS() > pauseS ? afterS : 0)) / Earth.DAY_S;
    }

    private double sagKm(Step start) {
        return Math.min(floorKm, AveragedOrbit.of(start.segment().state()).perigeeKm() - SAG_KM);
    }

    private void check(Step step, double lowestKm) {
        flown(step)
                .ifPresent(flight -> findings.measure(
                                FLOOR,
                                step.line(),
                                "the mean perigee of the " + step.kind() + " is",
                                flight.lowestPerigeeKm(),
                                "km")
                        .atLeast(lowestKm));
    }

    private Optional<FlownStep> flown(Step step) {
        return flights.getOrDefault(step.index(), Optional.empty());
    }
}
