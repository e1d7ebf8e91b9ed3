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
import kessler.scoring.FlownStep.Span;
import kessler.scoring.internal.flight.AveragedOrbit;

/** That a timeline is under the altitude floor only on its way up from a launch or a hand-over, or on its way down. */
final class FloorChecks {
    /** How far a climb may sink under the orbit that it leaves. */
    private static final double SAG_KM = 5;

    /** For how long a tow, or the transfer after it, may coast under the floor. */
    private static final double GRACE_DAYS = 1;

    /**
     * A train under the floor must move the semi-major axis at this share of the engine's best rate. Thrust about the
     * apogee alone, with the shadow in its way, makes about a quarter.
     */
    private static final double LEAST_PACE = 0.1;

    /** This is quick enough for any engine. */
    private static final double BRISK_KM_PER_DAY = 10;

    /** For how long trains may fall short of that pace, as the last ones do while they trim the orbit. */
    private static final double IDLE_DAYS = 2;

    private static final int UP = 1;
    private static final int DOWN = -1;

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
        checkPace(call.approach(), UP, call.first(), "the climb to object " + call.objectId());
    }

    /** Otherwise a drift under the floor could pass as part of a tow. */
    private void checkTow(Call call) {
        double lowDays = call.tow().stream().mapToDouble(this::lowCoastDays).sum();
        String subject = "the tow of object " + call.objectId() + " coasts under min_altitude_km for";
        findings.measure(FLOOR, call.afterTow().line(), subject, lowDays, "days")
                .atMost(GRACE_DAYS, TOLERANCE_DAYS);
        checkPace(call.tow(), DOWN, call.afterTow(), "the tow of object " + call.objectId());
    }

    /**
     * Pulses that are empty, feeble or undo each other are a drift too. So a span of a train is excused only for the time
     * that its gain on the best orbit so far is worth. A tow also gains by making its orbit rounder.
     */
    private void checkPace(List<Step> run, int sense, Step place, String what) {
        double bestKm = Double.NEGATIVE_INFINITY;
        double roundestKm = Double.POSITIVE_INFINITY;
        double idleDays = 0;
        for (Step step : run) {
            for (Span span : lowSpans(step)) {
                bestKm = Math.max(bestKm, sense * span.from().altitudeKm());
                roundestKm = Math.min(roundestKm, span.from().swingKm());
                double gainKm = Math.max(
                        sense * span.to().altitudeKm() - bestKm,
                        sense == DOWN ? roundestKm - span.to().swingKm() : 0);
                if (!span.coasts()) {
                    idleDays += Math.max(0, span.days() - Math.max(0, gainKm) / leastKmPerDay(step, span.from()));
                }
            }
        }
        findings.measure(
                        FLOOR,
                        place.line(),
                        what + " thrusts under min_altitude_km with no headway for",
                        idleDays,
                        "days")
                .atMost(IDLE_DAYS, TOLERANCE_DAYS);
    }

    private double leastKmPerDay(Step step, AveragedOrbit orbit) {
        double dailyMps =
                rules.find(RuleKey.THRUST_N).orElse(0.0) / step.stackKg() * rules.get(RuleKey.DUTY_CYCLE) * Earth.DAY_S;
        return Math.min(BRISK_KM_PER_DAY, LEAST_PACE * dailyMps * orbit.periodS() / Math.PI / 1000);
    }

    private double lowCoastDays(Step step) {
        return lowSpans(step).stream()
                .filter(Span::coasts)
                .mapToDouble(Span::days)
                .sum();
    }

    private List<Span> lowSpans(Step step) {
        return flown(step).stream()
                .flatMap(flight -> flight.spans().stream())
                .filter(span -> span.lowestPerigeeKm() < floorKm)
                .toList();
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
