package kessler.scoring;

import static kessler.orbits.text.Numbers.exact;
import static kessler.scoring.Step.TOLERANCE_S;
import static kessler.scoring.TimelineCheck.BURNS;
import static kessler.scoring.TimelineCheck.DUTY;
import static kessler.scoring.TimelineCheck.ENGINE;
import static kessler.scoring.TimelineCheck.TRAIN;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import kessler.orbits.Earth;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment.Phase;
import kessler.orbits.Segment.Pulse;
import kessler.orbits.Segment.Thrust;

/** That a timeline asks of the engine only what the rules' engine can do. */
record EngineChecks(Rules rules, Findings findings) {
    private static final int MAX_PULSES = 2;

    /** With the days of flight, this bounds the work of a check. No orbit is nearly so quick. */
    private static final double MIN_PERIOD_S = 600;

    private static final double UNIT_TOLERANCE = 1e-6;
    private static final int END_BURNS = 2;
    private static final int CLIMB_BURNS = 2;

    /** The engine runs for this long from this time, which counts from the first train. */
    private record Firing(double startS, double durationS) {
        double endS() {
            return startS + durationS;
        }
    }

    void checkEngine(Mission timeline, List<Step> steps) {
        findings.measure(ENGINE, 0, "the specific impulse is", timeline.ispS(), "s")
                .exactly(rules.ispS());
        findings.measure(ENGINE, 0, "the thrust is", timeline.thrustN(), "N")
                .exactly(rules.find(RuleKey.THRUST_N).orElse(0.0));
        steps.stream()
                .filter(step -> rules.isElectric() ? step.isBurn() : step.isThrust())
                .findFirst()
                .ifPresent(step -> findings.fail(
                        ENGINE,
                        step.line(),
                        rules.isElectric()
                                ? "this is an impulse, and the rules' servicer is electric"
                                : "this is a train of pulses, and the rules' servicer has no thrust_n"));
        steps.forEach(step -> trainFault(step).ifPresent(fault -> findings.fail(TRAIN, step.line(), fault)));
    }

    /** Why a step is a train that cannot be flown. */
    static Optional<String> trainFault(Step step) {
        if (!(step.segment().action() instanceof Thrust train)) {
            return Optional.empty();
        }
        if (train.count() < 1 || train.pulses().isEmpty() || train.pulses().size() > MAX_PULSES) {
            return Optional.of("a train has one period or more, with one or two pulses in each");
        }
        if (train.count() > 1 && train.periodS() < MIN_PERIOD_S) {
            return Optional.of("the period is " + exact(train.periodS()) + " s; one that repeats lasts at least "
                    + exact(MIN_PERIOD_S) + " s");
        }
        double freeFromS = 0;
        for (Pulse pulse : train.pulses()) {
            if (Math.abs(pulse.direction().getNorm() - 1) > UNIT_TOLERANCE) {
                return Optional.of(
                        "a direction has the length " + exact(pulse.direction().getNorm()) + "; it must be 1");
            }
            if (pulse.durationS() < 0 || pulse.offsetS() < Math.max(0, freeFromS - TOLERANCE_S)) {
                return Optional.of("the pulses overlap, are out of order, or have a negative offset or duration");
            }
            freeFromS = pulse.offsetS() + pulse.durationS();
        }
        if (freeFromS > train.periodS() + TOLERANCE_S) {
            return Optional.of("a pulse ends after its period");
        }
        return (train.count() - 1) * train.periodS() + freeFromS <= step.seconds() + TOLERANCE_S
                ? Optional.empty()
                : Optional.of("the last pulse ends after the next segment starts");
    }

    void checkBurns(List<Call> calls) {
        int climbBurns = CLIMB_BURNS + (OrbitChecks.towsDive(rules) ? 1 : 0);
        for (int index = 0; index < calls.size(); index++) {
            Call call = calls.get(index);
            long burns = call.approach().stream()
                    .filter(step -> step.isBurn() && step.phase() == Phase.TRANSFER)
                    .count();
            String subject = "the number of burns on the transfer to object " + call.objectId() + " is";
            findings.measure(BURNS, call.stay().line(), subject, (double) burns, "")
                    .atMost(rules.maxDsmPerLeg() + END_BURNS + (rules.tows() && index > 0 ? climbBurns : 0));
        }
    }

    /** The fullest 24 hours can be taken to end with a pulse, so a window slides from the end of each to the next. */
    void checkDuty(List<Step> flyable) {
        Deque<Firing> window = new ArrayDeque<>();
        double heldS = 0;
        for (Step step : flyable) {
            if (step.segment().action() instanceof Thrust train) {
                double trainS = (step.startMjd2000() - flyable.get(0).startMjd2000()) * Earth.DAY_S;
                double fullestS = 0;
                for (int period = 0; period < train.count(); period++) {
                    for (Pulse pulse : train.pulses()) {
                        Firing firing =
                                new Firing(trainS + period * train.periodS() + pulse.offsetS(), pulse.durationS());
                        double opensS = firing.endS() - Earth.DAY_S;
                        window.addLast(firing);
                        heldS += firing.durationS();
                        while (window.getFirst().endS() < opensS) {
                            heldS -= window.removeFirst().durationS();
                        }
                        fullestS = Math.max(
                                fullestS,
                                heldS - Math.max(0, opensS - window.getFirst().startS()));
                    }
                }
                findings.measure(DUTY, step.line(), "within 24 hours the engine runs for", fullestS, "s")
                        .atMost(rules.get(RuleKey.DUTY_CYCLE) * Earth.DAY_S, TOLERANCE_S);
            }
        }
    }
}
