package kessler.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.scoring.MissionSummary.finite;
import static kessler.scoring.TimelineCheck.FLOOR;
import static kessler.scoring.TimelineCheck.FORMAT;
import static kessler.scoring.TimelineCheck.JOIN;
import static kessler.scoring.TimelineCheck.LEG_MISSES;
import static kessler.scoring.TimelineCheck.MASS;
import static kessler.scoring.TimelineCheck.OBJECT;
import static kessler.scoring.TimelineCheck.RENDEZVOUS;
import static kessler.scoring.TimelineCheck.SIZE;
import static kessler.scoring.TimelineCheck.START;
import static kessler.scoring.TimelineCheck.name;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kessler.orbits.Earth;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import kessler.orbits.files.MissionFile;
import kessler.scenario.Scenario;
import kessler.scoring.internal.flight.Cancellation;

/**
 * Runs the {@link TimelineCheck}s on one file of the earth model. It shares with the planner only the {@link Scenario}:
 * where the objects are, their masses and areas, and how dense the air is.
 */
final class TimelineChecks {
    /** One fault can fail each of thousands of segments. */
    private static final int MAX_FAILURES_PER_CHECK = 10;

    /** Taking a segment's mean orbit is as much work as flying this long. */
    private static final double MIN_WORK_DAYS = 0.25;

    private static final Diagnosis DIAGNOSIS =
            new Diagnosis(name(OBJECT), 2, Set.of(name(RENDEZVOUS)), Set.of(name(MASS), name(JOIN), name(LEG_MISSES)));

    private final Scenario scenario;
    private final Rules rules;
    private final Findings findings;
    private final Mission timeline;
    private final List<Step> steps;
    private final double earliestMjd2000;

    private TimelineChecks(Scenario scenario, Findings findings, Mission timeline, String text) {
        this.scenario = scenario;
        this.rules = scenario.rules();
        this.findings = findings;
        this.timeline = timeline;
        this.steps = Step.of(timeline, text);
        this.earliestMjd2000 = ScheduleChecks.earliestMjd2000(rules, timeline);
    }

    /** The report, with no file name yet. */
    static MissionReport run(Scenario scenario, byte[] content, Cancellation cancellation) {
        Findings findings = new Findings(TimelineCheck.SERIES);
        Optional<MissionSummary> summary =
                read(scenario, content, findings).map(checks -> checks.checkAll(cancellation));
        findings.abridge(MAX_FAILURES_PER_CHECK);
        return new MissionReport("", findings.inOrder(), summary.orElse(null));
    }

    static double flightDays(Scenario scenario, byte[] content) {
        return read(scenario, content, new Findings(TimelineCheck.SERIES)).stream()
                .flatMap(checks -> checks.flyable().stream())
                .mapToDouble(step -> Math.max(MIN_WORK_DAYS, step.days()))
                .sum();
    }

    private static Optional<TimelineChecks> read(Scenario scenario, byte[] content, Findings findings) {
        if (content.length > MissionFile.MAX_TIMELINE_BYTES) {
            String message = "the file is larger than the limit of " + MissionFile.MAX_TIMELINE_BYTES + " bytes";
            findings.fail(SIZE, 0, content.length, (double) MissionFile.MAX_TIMELINE_BYTES, message);
            return Optional.empty();
        }
        String text = new String(content, UTF_8);
        if (!MissionFile.isTimeline(text)) {
            findings.fail(
                    FORMAT,
                    0,
                    "these rules are of the earth model, whose missions are timelines (JSON, in UTF-8), and this file is"
                            + " not one. If it has twelve columns, check it under the GTOC9 rules that it was planned with");
            return Optional.empty();
        }
        try {
            return Optional.of(new TimelineChecks(scenario, findings, MissionFile.parse(text, "the JSON"), text));
        } catch (InputException fault) {
            findings.fail(FORMAT, 0, String.valueOf(fault.getMessage()));
            return Optional.empty();
        }
    }

    private MissionSummary checkAll(Cancellation cancellation) {
        boolean launched = timeline.servicer().isEmpty();
        Optional<Servicer> servicer = checkServicer();
        List<Call> calls = PhaseOrder.check(steps, launched, rules.tows(), findings);
        List<Step> flyable = flyable();

        ScheduleChecks schedule = new ScheduleChecks(scenario, findings);
        schedule.checkEpochs(steps, earliestMjd2000);
        schedule.checkStays(steps, timeline.servicer());
        schedule.checkCalls(calls);
        schedule.checkLife(steps.get(0), last(), servicer);
        if (launched) {
            schedule.checkLaunchDate(steps.get(0));
        }
        new TargetChecks(scenario, findings).run(steps);

        EngineChecks engine = new EngineChecks(rules, findings);
        engine.checkEngine(timeline, steps);
        engine.checkBurns(calls);
        engine.checkDuty(flyable);

        new MassChecks(scenario, findings).run(steps, timeline.kits(), servicer);
        checkOrbits(calls, launched);
        new DescentChecks(scenario, findings, cancellation).run(calls, last());

        Map<Integer, Optional<FlownStep>> flights = flyable.parallelStream()
                .collect(Collectors.toMap(Step::index, step -> FlownStep.of(step, scenario, cancellation)));
        new PathChecks(scenario, findings).run(steps, flights, servicer);
        new FloorChecks(rules, findings, flights).run(calls);

        DIAGNOSIS.apply(
                findings, steps.stream().map(step -> step.segment().state()).toList(), (int)
                        steps.stream().filter(Step::isStay).count());
        return summary(calls);
    }

    private Optional<Servicer> checkServicer() {
        if (timeline.servicer().isEmpty()) {
            return Optional.empty();
        }
        int index = timeline.servicer().getAsInt();
        List<Servicer> inOrbit = rules.get(RuleKey.IN_ORBIT);
        if (index < 0 || index >= inOrbit.size()) {
            findings.fail(
                    START,
                    0,
                    "the mission is flown by servicer " + index + ", counted from 0, and in_orbit lists "
                            + inOrbit.size());
            return Optional.empty();
        }
        Servicer servicer = inOrbit.get(index);
        Step first = steps.get(0);
        String subject = "the servicer is free from " + Epochs.toDate(servicer.dateMjd2000()) + ", and starts at";
        findings.measure(START, first.line(), subject, first.startMjd2000(), "MJD2000")
                .atLeast(servicer.dateMjd2000());
        return Optional.of(servicer);
    }

    private void checkOrbits(List<Call> calls, boolean launched) {
        OrbitChecks orbits = new OrbitChecks(rules, findings);
        if (launched) {
            orbits.checkLaunch(steps.get(0));
        }
        if (rules.tows()) {
            calls.forEach(orbits::checkTow);
        }
        for (Step step : steps) {
            if ((step.isCoast() || step.isThrust()) && !clearsTheGround(step)) {
                findings.fail(FLOOR, step.line(), "the orbit of the " + step.kind() + " passes through the Earth");
            }
        }
    }

    /**
     * The coasts and trains to fly, which span one window at most. One is left out only in a file that fails anyway: on
     * its epochs, its train, its engine, its mass or an orbit through the Earth.
     */
    private List<Step> flyable() {
        List<Step> flyable = new ArrayList<>();
        double fromMjd2000 = earliestMjd2000;
        for (Step step : steps) {
            if ((step.isCoast() || (step.isThrust() && rules.isElectric()))
                    && step.startMjd2000() >= fromMjd2000
                    && step.endMjd2000() <= rules.windowEndMjd2000()
                    && step.days() >= 0
                    && step.days() <= ScheduleChecks.MAX_FLIGHT_DAYS + Step.TOLERANCE_DAYS
                    && EngineChecks.trainFault(step).isEmpty()
                    && step.stackKg() > 0
                    && Double.isFinite(MassChecks.engineMps(step, rules))
                    && clearsTheGround(step)) {
                flyable.add(step);
                fromMjd2000 = step.endMjd2000();
            }
        }
        return flyable;
    }

    /** The few minutes in which a servicer lets go of a diving tow end long before the perigee. */
    private static boolean clearsTheGround(Step step) {
        boolean brief = step.days() <= ScheduleChecks.RELEASE_DAYS + Step.TOLERANCE_DAYS;
        return step.segment().state().pericentreM() >= (brief ? Earth.RADIUS_M / 2 : Earth.RADIUS_M);
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }

    private MissionSummary summary(List<Call> calls) {
        Map<Integer, Step> stays = new LinkedHashMap<>();
        steps.stream()
                .filter(step -> step.isStay()
                        && scenario.catalogue().find(step.objectId()).isPresent())
                .forEach(stay -> stays.putIfAbsent(stay.objectId(), stay));
        List<Step> flown = steps.subList(0, steps.size() - 1);
        double makeUpMps =
                flown.stream().mapToDouble(step -> step.segment().makeUpMps()).sum();
        double startKg = steps.get(0).segment().massKg();
        boolean launched = timeline.servicer().isEmpty();
        return new MissionSummary(
                Fingerprint.of(timeline),
                launched ? null : Integer.valueOf(timeline.servicer().getAsInt()),
                steps.get(0).startMjd2000(),
                last().startMjd2000(),
                List.copyOf(stays.keySet()),
                stays.values().stream().map(Step::line).toList(),
                scenario.risks()
                        .map(risks ->
                                stays.values().stream().map(Step::endMjd2000).toList())
                        .orElse(null),
                calls.stream()
                        .skip(1)
                        .map(call -> finite(engineMps(call.approach())))
                        .toList(),
                finite(Math.abs(engineMps(flown) + makeUpMps)),
                startKg,
                launched ? rules.baseCostMeur() : 0,
                finite(Math.abs(operationsMeur() + (launched ? launchedMeur(startKg) : 0))),
                finite(findings.worstMiss().positionM()),
                finite(findings.worstMiss().velocityMps()));
    }

    /** What a launch costs beside its fixed price. */
    private double launchedMeur(double startKg) {
        double loadKg = startKg - rules.dryMassKg();
        double kits = timeline.kits() + (last().segment().kit().equals(Kit.NONE) ? 0.0 : 1.0);
        return rules.alphaMeurPerKg2() * loadKg * loadKg
                + rules.get(RuleKey.LAUNCH_MEUR_PER_TONNE) * startKg / 1000
                + rules.get(RuleKey.SERVICER_COST_MEUR)
                + rules.get(RuleKey.KIT_COST_MEUR) * kits;
    }

    private double operationsMeur() {
        double years = (last().startMjd2000() - steps.get(0).startMjd2000()) / Epochs.YEAR_DAYS;
        return rules.get(RuleKey.OPERATIONS_MEUR_PER_YEAR) * years;
    }

    private double engineMps(List<Step> run) {
        return run.stream()
                .mapToDouble(step -> Math.abs(MassChecks.engineMps(step, rules)))
                .sum();
    }
}
