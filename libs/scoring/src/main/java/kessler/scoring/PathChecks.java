package kessler.scoring;

import static kessler.scoring.TimelineCheck.AIR;
import static kessler.scoring.TimelineCheck.JOIN;
import static kessler.scoring.TimelineCheck.LEG_MISSES;
import static kessler.scoring.TimelineCheck.MAKE_UP;
import static kessler.scoring.TimelineCheck.RENDEZVOUS;
import static kessler.scoring.TimelineCheck.SHADOW;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.Segment;
import kessler.orbits.Servicer;
import kessler.scenario.Scenario;
import kessler.scoring.internal.flight.Miss;

/** That a timeline is one unbroken path through its objects, which pays for its drag and thrusts in sunlight. */
final class PathChecks {
    /** Each miss is a small free manoeuvre, and a leg may have hundreds. In low orbit 1,000 m is worth about 1 m/s. */
    private static final Miss LEG_TOLERANCE = new Miss(1000, 1);

    /** Two formulas for the Sun may differ by 0.02°, which moves the shadow's edge by up to this. */
    private static final double SHADOW_TOLERANCE_M = 3000;

    /** A servicer that flew lower would not come up again. */
    private static final double LOWEST_FLIGHT_KM = 180;

    private final Scenario scenario;
    private final Findings findings;

    /** The misses that have passed singly since the last stay. */
    private Miss legSum = Miss.NONE;

    PathChecks(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.findings = findings;
    }

    /** @param flights by the index of each step that could be tried */
    void run(List<Step> steps, Map<Integer, Optional<FlownStep>> flights, Optional<Servicer> servicer) {
        Step first = steps.get(0);
        servicer.filter(given -> !first.isStay() || first.objectId() != given.atId())
                .ifPresent(given -> checkMeeting(first, first.segment(), given.atId(), "at the start"));
        for (Step step : steps) {
            if (step.isStay()) {
                checkMeeting(step, step.segment(), step.objectId(), "on arrival");
                closeLeg(step);
                checkMeeting(step, step.next(), step.objectId(), "on departure");
            } else if (step.segment().action() instanceof Segment.Burn burn) {
                checkJoin(
                        step,
                        Miss.between(
                                step.segment().state().afterBurn(burn.deltaVMps()),
                                step.next().state()));
            } else if (flights.containsKey(step.index())) {
                flights.get(step.index())
                        .ifPresentOrElse(flown -> checkFlight(step, flown), () -> checkJoin(step, Miss.LOST));
            }
        }
        closeLeg(steps.get(steps.size() - 1));
    }

    private void checkMeeting(Step step, Segment spacecraft, int id, String when) {
        if (scenario.catalogue().find(id).isPresent() && Epochs.isInRange(spacecraft.epochMjd2000())) {
            Miss miss = Miss.between(spacecraft.state(), scenario.orbit(id).stateAt(spacecraft.epochMjd2000()));
            check(RENDEZVOUS, step, when, "object " + id, miss);
        }
    }

    private void checkFlight(Step step, FlownStep flown) {
        checkJoin(step, flown.miss());
        if (flown.dragMps() > 0) {
            findings.measure(
                            MAKE_UP,
                            step.line(),
                            "the make-up for drag is",
                            step.segment().makeUpMps(),
                            "m/s")
                    .atLeast(flown.dragMps());
        }
        // A servicer whose descent is unchecked may spiral down as far as it likes.
        if (scenario.rules().checksDescent() || step.phase() != Segment.Phase.DISPOSAL) {
            findings.measure(
                            AIR,
                            step.line(),
                            "the " + step.kind() + " flies through the air at a height of",
                            flown.lowestAltitudeKm(),
                            "km")
                    .atLeast(LOWEST_FLIGHT_KM);
        }
        if (!scenario.rules().get(RuleKey.THRUST_IN_ECLIPSE)) {
            String subject = "while the engine runs, the depth in the Earth's shadow reaches";
            findings.measure(SHADOW, step.line(), subject, flown.shadowDepthM(), "m")
                    .atMost(SHADOW_TOLERANCE_M);
        }
    }

    private void checkJoin(Step step, Miss miss) {
        check(JOIN, step, "after the " + step.kind(), "the next segment", miss);
    }

    private void check(int check, Step step, String when, String target, Miss miss) {
        findings.checkMiss(check, step.line(), when + ", ", target, miss);
        if (miss.worse(Miss.TOLERANCE).equals(Miss.TOLERANCE)) {
            legSum = legSum.plus(miss);
        }
    }

    private void closeLeg(Step end) {
        findings.measure(
                        LEG_MISSES,
                        end.line(),
                        "the misses in position of the leg that ends here add up to",
                        legSum.positionM(),
                        "m")
                .atMost(LEG_TOLERANCE.positionM());
        findings.measure(
                        LEG_MISSES,
                        end.line(),
                        "the misses in velocity of the leg that ends here add up to",
                        legSum.velocityMps(),
                        "m/s")
                .atMost(LEG_TOLERANCE.velocityMps());
        legSum = Miss.NONE;
    }
}
