package kessler.scoring;

import static kessler.orbits.text.Numbers.exact;
import static kessler.scoring.TimelineCheck.KIT;
import static kessler.scoring.TimelineCheck.LAUNCH_MASS;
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

    /** The first version of the file does not name its kits, which are then known only by the mass that goes. */
    private static final double KIT_TOLERANCE_KG = 1e-6;

    private final Scenario scenario;
    private final Rules rules;
    private final Findings findings;

    /** The mass of every object's kit, unless each is sized. */
    private final Optional<Double> productKg;

    MassChecks(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.rules = scenario.rules();
        this.findings = findings;
        this.productKg = rules.find(RuleKey.KIT_MASS_KG)
                .or(() -> rules.find(RuleKey.KIT_FIXED_MASS_KG).filter(kg -> !rules.checksDescent()));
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
        List<Step> fittings = steps.stream().filter(this::fitsKit).toList();
        Step last = steps.get(steps.size() - 1);
        double spareKg =
                Math.max(0, kits - (double) fittings.size()) * productKg.orElse(rules.get(RuleKey.KIT_FIXED_MASS_KG));
        double keptKg = spareKg + last.segment().kit().massKg();
        checkCount(kits, fittings.size(), servicer);
        checkLoad(
                steps.get(0),
                keptKg + fittings.stream().mapToDouble(this::kitKg).sum(),
                servicer);
        fittings.forEach(this::checkKit);
        double withMarginKg = steps.get(0).segment().massKg();
        double lastKitKg = 0;
        for (Step step : steps) {
            lastKitKg = step.isStay() ? kitKg(step) : lastKitKg;
            checkTowed(step, lastKitKg);
            checkMakeUp(step);
            if (step.index() < steps.size() - 1) {
                checkStep(step);
                withMarginKg = massAfterKg(step, withMarginKg, 1 + rules.get(RuleKey.DV_MARGIN));
            }
        }
        String subject = "flown with its margin, the mission ends, less any kits on board, at";
        findings.measure(MARGIN, last.line(), subject, withMarginKg - keptKg, "kg")
                .atLeast(rules.dryMassKg(), TOLERANCE_KG);
    }

    private boolean fitsKit(Step step) {
        return step.isStay()
                && (!rules.tows()
                        || (rules.checksDescent() && !step.segment().kit().equals(Kit.NONE)));
    }

    private double kitKg(Step step) {
        return fitsKit(step) ? productKg.orElse(step.segment().kit().massKg()) : 0;
    }

    /** Whether a kit can do its work is for {@link DescentChecks} to say. */
    private void checkKit(Step stay) {
        Findings.Measure mass = findings.measure(
                KIT,
                stay.line(),
                "the kit of object " + stay.objectId() + " weighs",
                stay.segment().kit().massKg(),
                "kg");
        if (productKg.isPresent()) {
            mass.near(productKg.get(), KIT_TOLERANCE_KG);
        } else if (stay.segment().kit().equals(Kit.NONE)) {
            mass.atLeast(rules.get(RuleKey.KIT_FIXED_MASS_KG));
        }
    }

    private void checkCount(int kits, int fitted, Optional<Servicer> servicer) {
        Findings.Measure count = findings.measure(LOAD, 0, "the number of kits is", kits, "");
        if (servicer.isEmpty() && rules.tows()) {
            count.exactly(fitted);
        } else {
            count.atLeast(fitted);
        }
        servicer.ifPresentOrElse(
                given -> count.exactly(given.kits()),
                () -> rules.find(RuleKey.MAX_KITS).ifPresent(count::atMost));
    }

    private void checkLoad(Step first, double kitsKg, Optional<Servicer> servicer) {
        double startKg = first.segment().massKg();
        rules.find(RuleKey.MAX_LAUNCH_MASS_KG)
                .filter(most -> servicer.isEmpty())
                .ifPresent(most -> findings.measure(LAUNCH_MASS, first.line(), "the launch mass is", startKg, "kg")
                        .atMost(most, TOLERANCE_KG));
        Findings.Measure propellant = findings.measure(
                LOAD, first.line(), "the propellant at the start is", startKg - rules.dryMassKg() - kitsKg, "kg");
        servicer.ifPresentOrElse(
                given -> propellant.near(given.propellantKg(), TOLERANCE_KG),
                () -> propellant.atMost(rules.maxPropellantKg(), TOLERANCE_KG));
    }

    private void checkTowed(Step step, double kitKg) {
        Findings.Measure towed = findings.measure(
                TOWED_MASS, step.line(), "the towed mass is", step.segment().towedKg(), "kg");
        int id = step.objectId();
        if (scenario.catalogue().find(id).isEmpty()) {
            return;
        }
        OptionalDouble objectKg = scenario.massKg(id);
        if (step.phase() != Phase.TOW) {
            towed.exactly(0);
        } else if (objectKg.isPresent()) {
            towed.near(objectKg.getAsDouble() + kitKg, TOLERANCE_KG);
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
        double exhaustMps = step.isStay() && rules.isElectric()
                ? rules.get(RuleKey.PROXIMITY_ISP_S) * Earth.G0_MPS2
                : rules.exhaustSpeedMps();
        double spentKg = -(startKg + step.segment().towedKg()) * Math.expm1(-deltaVMps / exhaustMps);
        return startKg - spentKg - kitKg(step);
    }
}
