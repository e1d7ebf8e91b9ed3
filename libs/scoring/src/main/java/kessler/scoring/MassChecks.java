package kessler.scoring;

import static kessler.orbits.text.Numbers.exact;
import static kessler.scoring.TimelineCheck.LOAD;
import static kessler.scoring.TimelineCheck.MAKE_UP;
import static kessler.scoring.TimelineCheck.MARGIN;
import static kessler.scoring.TimelineCheck.MASS;
import static kessler.scoring.TimelineCheck.TOWED_MASS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import kessler.orbits.Earth;
import kessler.orbits.Kit;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.Servicer;
import kessler.scenario.Scenario;

/** The masses of a timeline. These rules are written here a second time on purpose: the planner has its own. */
final class MassChecks {
    private static final double TOLERANCE_KG = 1e-8;

    private final Scenario scenario;
    private final Rules rules;
    private final Findings findings;
    private final double kitKg;
    private double fittedKg;

    MassChecks(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.rules = scenario.rules();
        this.findings = findings;
        this.kitKg = rules.find(RuleKey.KIT_MASS_KG).orElse(rules.get(RuleKey.KIT_FIXED_MASS_KG));
    }

    /** The Δv of a step's burn or pulses, with the rules' engine. */
    static double engineMps(Step step, Rules rules) {
        if (step.segment().action() instanceof Segment.Thrust train) {
            double runningS = train.count()
                    * train.pulses().stream()
                            .mapToDouble(Segment.Pulse::durationS)
                            .sum();
            double spentKg = rules.find(RuleKey.THRUST_N).orElse(0.0) * runningS / rules.exhaustSpeedMps();
            return rules.exhaustSpeedMps() * Math.log(step.stackKg() / (step.stackKg() - spentKg));
        }
        return step.segment().action() instanceof Segment.Burn burn
                ? burn.deltaVMps().getNorm()
                : 0;
    }

    void run(List<Step> steps, int kits, Optional<Servicer> servicer) {
        int stays = (int) steps.stream()
                .filter(step ->
                        step.isStay() && !(rules.tows() && step.segment().kit().equals(Kit.NONE)))
                .count();
        checkLoad(
                steps.get(0),
                kits,
                stays,
                servicer,
                steps.stream()
                        .mapToDouble(step -> step.segment().kit().massKg())
                        .sum());
        double withMarginKg = steps.get(0).segment().massKg();
        for (Step step : steps) {
            checkTowed(step);
            checkMakeUp(step);
            if (step.index() < steps.size() - 1) {
                checkStep(step);
                withMarginKg = massAfterKg(step, withMarginKg, 1 + rules.get(RuleKey.DV_MARGIN));
            }
        }
        String subject = "flown with its margin, the mission ends, less any unused kits, at";
        findings.measure(
                        MARGIN,
                        steps.get(steps.size() - 1).line(),
                        subject,
                        withMarginKg - Math.max(0, kits - (double) stays) * kitKg,
                        "kg")
                .atLeast(rules.dryMassKg(), TOLERANCE_KG);
    }

    private void checkLoad(Step first, int kits, int stays, Optional<Servicer> servicer, double usedKg) {
        Findings.Measure kitCount = findings.measure(LOAD, 0, "the number of kits is", kits, "");
        Findings.Measure propellant = findings.measure(
                LOAD,
                first.line(),
                "the propellant at the start is",
                first.segment().massKg() - rules.dryMassKg() - usedKg - Math.max(0, kits - stays) * kitKg,
                "kg");
        kitCount.atLeast(stays);
        servicer.ifPresentOrElse(
                given -> kitCount.exactly(given.kits()),
                () -> rules.find(RuleKey.MAX_KITS).ifPresent(most -> kitCount.atMost(most)));
        servicer.ifPresentOrElse(
                given -> propellant.near(given.propellantKg(), TOLERANCE_KG),
                () -> propellant.atMost(rules.maxPropellantKg(), TOLERANCE_KG));
    }

    private void checkTowed(Step step) {
        Findings.Measure towed = findings.measure(
                TOWED_MASS, step.line(), "the towed mass is", step.segment().towedKg(), "kg");
        int id = step.objectId();
        if (step.isStay()) {
            fittedKg = step.segment().kit().massKg();
        }
        if (scenario.catalogue().find(id).isEmpty()) {
            return;
        }
        OptionalDouble objectKg = scenario.massKg(id);
        if (step.phase() != Phase.TOW) {
            towed.exactly(0);
        } else if (objectKg.isPresent()) {
            towed.near(objectKg.getAsDouble() + fittedKg, TOLERANCE_KG);
        }
        if (step.isStay() && rules.tows() && objectKg.isEmpty()) {
            findings.fail(
                    TOWED_MASS,
                    step.line(),
                    "object " + id + " has no mass, so it cannot be towed. Give it one with --objects");
        }
    }

    /** That of drag is checked where the segment is flown. */
    private void checkMakeUp(Step step) {
        findings.measure(
                        MAKE_UP,
                        step.line(),
                        step.isStay() ? "the proximity work is charged" : "the make-up is",
                        step.segment().makeUpMps(),
                        "m/s")
                .atLeast(step.isStay() ? rules.get(RuleKey.PROXIMITY_DV_MPS) : 0);
    }

    private void checkStep(Step step) {
        double expectedKg = massAfterKg(step, step.segment().massKg(), 1);
        String subject =
                "the " + step.kind() + " leaves " + exact(expectedKg) + " kg, from which the next mass differs by";
        findings.measure(MASS, step.line(), subject, Math.abs(step.next().massKg() - expectedKg), "kg")
                .atMost(TOLERANCE_KG);
    }

    /** The servicer's mass after a step that it starts with this one, when every Δv is multiplied by a factor. */
    private double massAfterKg(Step step, double startKg, double factor) {
        double deltaVMps = factor * (engineMps(step, rules) + step.segment().makeUpMps());
        double spentKg = -(startKg + step.segment().towedKg())
                * Math.expm1(-deltaVMps
                        / (step.isStay() && rules.isElectric()
                                ? rules.get(RuleKey.PROXIMITY_ISP_S) * Earth.G0_MPS2
                                : rules.exhaustSpeedMps()));
        return startKg - spentKg - (step.isStay() ? step.segment().kit().massKg() : 0);
    }
}
