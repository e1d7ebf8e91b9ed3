package kessler.scoring;

import static kessler.orbits.text.Numbers.exact;
import static kessler.scoring.Step.TOLERANCE_DAYS;
import static kessler.scoring.TimelineCheck.DURATION;
import static kessler.scoring.TimelineCheck.LAUNCH_DATE;
import static kessler.scoring.TimelineCheck.LEG_DAYS;
import static kessler.scoring.TimelineCheck.LIFE;
import static kessler.scoring.TimelineCheck.OBJECT;
import static kessler.scoring.TimelineCheck.STAY;
import static kessler.scoring.TimelineCheck.TOW;
import static kessler.scoring.TimelineCheck.WINDOW;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import kessler.orbits.Epochs;
import kessler.orbits.LaunchPeriod;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import kessler.scenario.Scenario;

/** Which objects a timeline visits, and when. */
record ScheduleChecks(Scenario scenario, Findings findings) {
    /** The longest coast or train. An integrator's error grows with the square of this. */
    static final double MAX_FLIGHT_DAYS = 30;

    /** The hand-over after a tow that dives: five minutes. */
    static final double RELEASE_DAYS = 5.0 / (24 * 60);

    /** A fixed mission may have flown before the window opened. */
    static double earliestMjd2000(Rules rules, Mission mission) {
        boolean fixed = rules.fixedMissions().stream()
                .filter(each -> each.startMjd2000() == mission.startMjd2000())
                .anyMatch(each -> Fingerprint.of(each).equals(Fingerprint.of(mission)));
        return fixed ? Epochs.FIRST_MJD2000 : rules.windowStartMjd2000();
    }

    void checkEpochs(List<Step> steps, double earliestMjd2000) {
        for (Step step : steps) {
            Findings.Measure days =
                    findings.measure(DURATION, step.line(), "the " + step.kind() + " lasts", step.days(), "days");
            if (step.isBurn()) {
                days.exactly(0);
            } else {
                days.atLeast(0);
            }
            if (step.isCoast() || step.isThrust()) {
                days.atMost(MAX_FLIGHT_DAYS, TOLERANCE_DAYS);
            }
        }
        Step first = steps.get(0);
        Step last = steps.get(steps.size() - 1);
        findings.measure(WINDOW, first.line(), "the mission starts" + on(first), first.startMjd2000(), "MJD2000")
                .atLeast(earliestMjd2000);
        findings.measure(WINDOW, last.line(), "the mission ends" + on(last), last.startMjd2000(), "MJD2000")
                .atMost(scenario.rules().windowEndMjd2000());
    }

    /** The life of a servicer in orbit runs from its date, whenever it starts. */
    void checkLife(Step first, Step last, Optional<Servicer> servicer) {
        double days = last.startMjd2000() - servicer.map(Servicer::dateMjd2000).orElse(first.startMjd2000());
        scenario.rules()
                .find(RuleKey.SERVICER_LIFE_DAYS)
                .ifPresent(most -> findings.measure(LIFE, last.line(), "the servicer's life lasts", days, "days")
                        .atMost(most, TOLERANCE_DAYS));
    }

    void checkLaunchDate(Step first) {
        List<LaunchPeriod> offered = scenario.rules().get(RuleKey.LAUNCH_DATES);
        double epoch = first.startMjd2000();
        if (!offered.isEmpty()
                && offered.stream()
                        .noneMatch(
                                period -> epoch >= period.firstDayMjd2000() && epoch < period.lastDayMjd2000() + 1)) {
            findings.fail(
                    LAUNCH_DATE,
                    first.line(),
                    epoch,
                    null,
                    "the launch" + on(first) + " " + exact(epoch) + " MJD2000, is on no day of launch_dates");
        }
    }

    private static String on(Step step) {
        return Epochs.isInRange(step.startMjd2000()) ? " on " + Epochs.toDate(step.startMjd2000()) + ", at" : " at";
    }

    void checkStays(List<Step> steps, OptionalInt servicer) {
        Set<Integer> seen = new HashSet<>();
        for (Step stay : steps.stream().filter(Step::isStay).toList()) {
            int id = stay.objectId();
            if (scenario.catalogue().find(id).isEmpty()) {
                findings.fail(OBJECT, stay.line(), id, null, "object " + id + " is not in the catalogue");
                continue;
            }
            if (!seen.add(id)) {
                findings.fail(STAY, stay.line(), "this is a second stay at object " + id + "; it may be removed once");
            }
            OptionalInt neighbour = scenario.servicerAt(id);
            if (neighbour.isPresent() && !(neighbour.equals(servicer) && stay.index() == 0)) {
                findings.fail(
                        STAY,
                        stay.line(),
                        "object " + id + " is where servicer " + neighbour.getAsInt()
                                + " of in_orbit starts; only that servicer's first segment may remove it");
            }
            findings.measure(STAY, stay.line(), "the stay at object " + id + " lasts", stay.days(), "days")
                    .atLeast(scenario.stayDays(id), TOLERANCE_DAYS);
            checkStillInOrbit(stay);
        }
    }

    private void checkStillInOrbit(Step stay) {
        double reentryMjd2000 = scenario.orbit(stay.objectId()).reentryMjd2000();
        if (stay.endMjd2000() > reentryMjd2000) {
            String message = "object " + stay.objectId() + " re-enters on " + Epochs.toDate(reentryMjd2000)
                    + ", before the stay is over";
            findings.fail(STAY, stay.line(), stay.endMjd2000(), reentryMjd2000, message);
        }
    }

    void checkCalls(List<Call> calls) {
        Rules rules = scenario.rules();
        for (int index = 0; index < calls.size(); index++) {
            Call call = calls.get(index);
            Step from = index == 0 ? call.first() : calls.get(index - 1).stay();
            String subject = (index == 0 ? "from the start" : "from arrival") + " to arrival, the leg to object "
                    + call.objectId() + " takes";
            findings.measure(
                            LEG_DAYS,
                            call.stay().line(),
                            subject,
                            call.stay().startMjd2000() - from.startMjd2000(),
                            "days")
                    .atMost(rules.maxLegDays(), TOLERANCE_DAYS);
            if (rules.tows()) {
                // A longer one would be a way to drift under the floor.
                double days =
                        call.afterHandover().startMjd2000() - call.afterTow().startMjd2000();
                findings.measure(
                                TOW,
                                call.afterTow().line(),
                                "the hand-over of object " + call.objectId() + " lasts",
                                days,
                                "days")
                        .near(
                                OrbitChecks.towsDive(rules) ? RELEASE_DAYS : rules.get(RuleKey.HANDOVER_DAYS),
                                TOLERANCE_DAYS);
            }
        }
    }
}
