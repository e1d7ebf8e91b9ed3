package kessler.scoring;

import static kessler.scoring.TimelineCheck.DESCENT;
import static kessler.scoring.TimelineCheck.DISPOSAL;
import static kessler.scoring.TimelineCheck.KIT;

import java.util.List;
import java.util.Optional;
import kessler.motion.Orbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Kit;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scenario.Scenario;
import kessler.scoring.internal.flight.AveragedOrbit;
import kessler.scoring.internal.flight.Cancellation;
import kessler.scoring.internal.flight.Fall;
import kessler.scoring.internal.flight.PoweredArc;

/** That each kit holds its burn, and that each object and the servicer come down. The planner has its own arithmetic. */
final class DescentChecks {
    private static final double CASUALTIES_PER_KG = 1.3e-7;
    private static final double TOLERANCE_MPS = 1e-6;

    /** A decay is followed for this many times as long as it may take. */
    private static final double FOLLOWED_LIFETIMES = 2;

    private final Scenario scenario;
    private final Rules rules;
    private final Findings findings;
    private final Cancellation cancellation;

    /** What is left to come down, with its kit on it. */
    private record Body(
            String name,
            int check,
            Step left,
            Fall orbit,
            double inclinationRad,
            double risk,
            double ballisticM2PerKg) {}

    DescentChecks(Scenario scenario, Findings findings, Cancellation cancellation) {
        this.scenario = scenario;
        this.rules = scenario.rules();
        this.findings = findings;
        this.cancellation = cancellation;
    }

    void run(List<Call> calls, Step end) {
        if (rules.checksDescent()) {
            calls.stream()
                    .filter(call -> scenario.catalogue().find(call.objectId()).isPresent())
                    .forEach(call -> scenario.massKg(call.objectId()).ifPresent(massKg -> checkObject(call, massKg)));
        }
        checkServicer(end);
    }

    private void checkObject(Call call, double massKg) {
        int id = call.objectId();
        Kit kit = call.stay().segment().kit();
        Step left = call.afterTow();
        checkKit(call.stay(), "object " + id, massKg + kit.massKg());
        if (Epochs.isInRange(left.startMjd2000())) {
            Orbit own = scenario.orbit(id);
            Elements mean = own.predictedAt(left.startMjd2000());
            Fall orbit = call.tow().isEmpty() ? new Fall(mean.semiMajorAxisM(), mean.eccentricity()) : orbitAt(left);
            checkEnd(new Body(
                    "object " + id,
                    DESCENT,
                    left,
                    orbit.braked(kit.deltaVMps()),
                    call.tow().isEmpty() ? mean.inclinationRad() : inclinationRad(left),
                    scenario.catalogue().properties(id).casualtyRisk().orElse(CASUALTIES_PER_KG * massKg),
                    own.ballisticM2PerKg() * massKg / (massKg + Math.max(0, kit.massKg()))));
        }
    }

    private void checkServicer(Step end) {
        Kit kit = end.segment().kit();
        double massKg = end.segment().massKg();
        if (!rules.isElectric() && !kit.equals(Kit.NONE)) {
            findings.fail(KIT, end.line(), "the servicer keeps a kit for itself, which only an electric one may");
        }
        checkKit(end, "the servicer", massKg);
        Fall orbit = orbitAt(end).braked(kit.deltaVMps());
        Optional<Double> askedKm = rules.find(RuleKey.DISPOSAL_PERIGEE_KM);
        askedKm.filter(km -> km < RuleKey.HIGHEST_ORBIT_KM)
                .ifPresent(km -> findings.measure(
                                DISPOSAL,
                                end.line(),
                                "at the end of the mission, the mean perigee is",
                                orbit.perigeeKm(),
                                "km")
                        .atMost(km));
        if ((rules.checksDescent() || askedKm.isEmpty()) && Epochs.isInRange(end.startMjd2000())) {
            checkEnd(new Body(
                    "the servicer",
                    DISPOSAL,
                    end,
                    orbit,
                    inclinationRad(end),
                    CASUALTIES_PER_KG * rules.dryMassKg(),
                    PoweredArc.DRAG_COEFFICIENT
                            * rules.get(RuleKey.DRAG_AREA_M2)
                            / Math.max(rules.dryMassKg(), massKg)));
        }
    }

    /** The stack is all that the kit's motor pushes. */
    private void checkKit(Step step, String owner, double stackKg) {
        Kit kit = step.segment().kit();
        if (kit.equals(Kit.NONE)) {
            return;
        }
        double fixedKg = rules.get(RuleKey.KIT_FIXED_MASS_KG);
        double propellantKg = Math.max(0, kit.massKg() - fixedKg) / (1 + rules.get(RuleKey.KIT_TANK_SHARE));
        double heldMps = rules.get(RuleKey.KIT_ISP_S) * Earth.G0_MPS2 * Math.log(stackKg / (stackKg - propellantKg));
        String subject = "the kit of " + owner;
        findings.measure(KIT, step.line(), subject + " weighs", kit.massKg(), "kg")
                .atLeast(fixedKg);
        findings.measure(KIT, step.line(), subject + " burns for", kit.deltaVMps(), "m/s")
                .atLeast(0);
        findings.measure(
                        KIT,
                        step.line(),
                        subject + " holds, less its margin,",
                        heldMps / (1 + rules.get(RuleKey.DV_MARGIN)),
                        "m/s")
                .atLeast(kit.deltaVMps(), TOLERANCE_MPS);
    }

    /** No engine flies on under the air, so a perigee for a controlled re-entry can only come of one last impulse. */
    private void checkEnd(Body body) {
        cancellation.throwIfRequested();
        int line = body.left().line();
        if (body.risk() > rules.get(RuleKey.MAX_CASUALTY_RISK)) {
            String subject = body.name() + " is over max_casualty_risk, and its last mean perigee is";
            findings.measure(body.check(), line, subject, body.orbit().perigeeKm(), "km")
                    .atMost(rules.get(RuleKey.REENTRY_PERIGEE_KM));
            return;
        }
        double limitYears = rules.get(RuleKey.MAX_LIFETIME_YEARS);
        double mostDays = FOLLOWED_LIFETIMES * limitYears * Epochs.YEAR_DAYS;
        double days = body.orbit()
                .lifetimeDays(
                        scenario.atmosphere().along(body.inclinationRad()),
                        body.ballisticM2PerKg(),
                        body.left().startMjd2000(),
                        mostDays);
        String subject = body.name() + (days < mostDays ? " re-enters after" : " is still in orbit after");
        findings.measure(body.check(), line, subject, days / Epochs.YEAR_DAYS, "years")
                .atMost(limitYears);
    }

    private static Fall orbitAt(Step step) {
        AveragedOrbit mean = AveragedOrbit.of(step.segment().state());
        return new Fall(mean.axisM(), mean.eccentricity());
    }

    private static double inclinationRad(Step step) {
        return AveragedOrbit.of(step.segment().state()).inclinationRad();
    }
}
