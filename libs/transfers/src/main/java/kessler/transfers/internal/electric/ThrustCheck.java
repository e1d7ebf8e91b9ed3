package kessler.transfers.internal.electric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import kessler.motion.Apsides;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scenario.Disposals.Goal;
import kessler.transfers.internal.earth.Drag;
import kessler.transfers.internal.earth.DropOff;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.Servicing;

/** Says why a thruster is too weak for a scenario or one of its objects, and what thrust would do. */
final class ThrustCheck {
    /** Nearer the equator the node is too loosely defined to steer by. */
    private static final double LEAST_INCLINATION_DEG = 1;

    /** The thrust that would work is sought in steps of this ratio, up to the most that the rules accept. */
    private static final double THRUST_STEP = 1.05;

    private static final double MOST_THRUST_N = 100;

    /** Drag is averaged over the window in this many parts. */
    private static final int WINDOW_PARTS = 8;

    private final Servicing servicing;
    private final Rules rules;
    private final ElectricEngine engine;

    ThrustCheck(Servicing servicing, ElectricEngine engine) {
        this.servicing = servicing;
        this.engine = engine;
        rules = servicing.rules();
    }

    Optional<String> whyGrounded() {
        if (!rules.get(RuleKey.IN_ORBIT).isEmpty()) {
            return Optional.empty();
        }
        Optional<Double> fixedDeg = rules.find(RuleKey.LAUNCH_INCLINATION_DEG);
        if (fixedDeg.filter(ThrustCheck::isEquatorial).isPresent()) {
            return Optional.of(
                    "an electric servicer cannot be steered within 1° of the equator. Raise launch_inclination_deg");
        }
        double inclinationRad = Math.toRadians(fixedDeg.orElse(90.0));
        Elements dropOff = new Elements(0, new DropOff(rules).radiusM(), 0, inclinationRad, 0, 0, 0);
        return whyDragWins(dropOff, Load.NONE, "at the launch altitude", "launch_altitude_km");
    }

    Optional<String> whyUnreachable(Debris debris) {
        Elements orbit = servicing.orbit(debris).meanAt(rules.windowStartMjd2000());
        if (isEquatorial(Math.toDegrees(orbit.inclinationRad()))) {
            return Optional.of(
                    "debris " + debris.id() + " is within 1° of the equator, where an electric servicer cannot"
                            + " be steered. Use a chemical one, or choose another object");
        }
        return whyDragWins(orbit, Load.NONE, "beside debris " + debris.id(), "duty_cycle")
                .or(() -> servicing.tow(debris).flatMap(load -> whyTowFails(debris, orbit, load)))
                .or(() -> whyTooSlow(debris, orbit));
    }

    private Optional<String> whyTowFails(Debris debris, Elements orbit, Load load) {
        Goal goal = servicing.disposals().towGoal();
        // A low perigee is meant to bring the object down, and drag there only helps.
        return goal.circular()
                ? whyDragWins(
                        engine.descent(orbit, goal, load).end(),
                        load,
                        "with debris " + debris.id() + " at the end of its tow",
                        "tow_altitude_km")
                : Optional.empty();
    }

    private Optional<String> whyDragWins(Elements orbit, Load load, String place, String otherCure) {
        Drag drag = Drag.of(servicing.scenario());
        double partDays = windowDays() / WINDOW_PARTS;
        double impulseNs = 0;
        for (int part = 0; part < WINDOW_PARTS; part++) {
            double startMjd2000 = rules.windowStartMjd2000() + part * partDays;
            impulseNs += drag.roughImpulseNs(
                    orbit.semiMajorAxisM(), orbit.eccentricity(), orbit.inclinationRad(), startMjd2000, partDays, load);
        }
        double dragN = impulseNs / (windowDays() * Earth.DAY_S);
        Predicate<ElectricEngine> beatsDrag = tried -> meanThrustN(tried, orbit) > dragN;
        return beatsDrag.test(engine)
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "drag %s is %.3g mN, and the thruster averages %.3g mN over a day. %s %s",
                        place,
                        1000 * dragN,
                        1000 * meanThrustN(engine, orbit),
                        cure(beatsDrag),
                        otherCure));
    }

    private static double meanThrustN(ElectricEngine engine, Elements orbit) {
        return engine.thruster().thrustN() * engine.thruster().steadyShare(engine.heaviestKg(), orbit.semiMajorAxisM());
    }

    private Optional<String> whyTooSlow(Debris debris, Elements orbit) {
        double climbDays = climbDays(engine, orbit);
        double days = climbDays + removalDays(engine, debris, orbit);
        Predicate<ElectricEngine> inTime = tried -> climbDays(tried, orbit) <= rules.maxLegDays()
                && climbDays(tried, orbit) + removalDays(tried, debris, orbit) <= windowDays();
        if (inTime.test(engine)) {
            return Optional.empty();
        }
        boolean overruns = days > windowDays();
        return Optional.of(String.format(
                Locale.ROOT,
                overruns
                        ? "a mission to debris %d alone takes about %.0f days at this thrust, and the window has %.0f. %s window_end"
                        : "the climb to debris %d takes about %.0f days at this thrust, and max_leg_days is %.0f. %s max_leg_days",
                debris.id(),
                overruns ? days : climbDays,
                overruns ? windowDays() : rules.maxLegDays(),
                cure(inTime)));
    }

    /** A servicer in orbit may be as high as the object already. */
    private double climbDays(ElectricEngine tried, Elements orbit) {
        return rules.get(RuleKey.IN_ORBIT).isEmpty() ? tried.quickestLaunchDays(orbit) : 0;
    }

    /** From the arrival to the end of the disposal. */
    private double removalDays(ElectricEngine tried, Debris debris, Elements orbit) {
        Optional<Load> tow = servicing.tow(debris);
        Elements left = tow.map(
                        load -> tried.descent(orbit, servicing.disposals().towGoal(), load)
                                .end())
                .orElse(orbit);
        Elements end = servicing
                .disposals()
                .servicerGoal(Apsides.of(left), rules.dryMassKg())
                .map(goal -> tried.descent(left, goal, Load.NONE).end())
                .orElse(left);
        return servicing.stayDays(debris)
                + (tow.isPresent() ? servicing.disposals().handoverDays() : 0)
                + (end.epochMjd2000() - orbit.epochMjd2000());
    }

    /** The start of a sentence that ends with another key to raise. */
    private String cure(Predicate<ElectricEngine> works) {
        Thruster thruster = engine.thruster();
        for (double thrustN = thruster.thrustN(); thrustN < MOST_THRUST_N; thrustN *= THRUST_STEP) {
            BigDecimal roundedN = BigDecimal.valueOf(thrustN).round(new MathContext(2, RoundingMode.UP));
            if (works.test(new ElectricEngine(servicing, thruster.withThrust(roundedN.doubleValue())))) {
                return "Raise thrust_n to " + roundedN.toPlainString() + " or more, or raise";
            }
        }
        return "No thrust would do: raise";
    }

    private double windowDays() {
        return rules.windowEndMjd2000() - rules.windowStartMjd2000();
    }

    private static boolean isEquatorial(double inclinationDeg) {
        return Math.min(inclinationDeg, 180 - inclinationDeg) < LEAST_INCLINATION_DEG;
    }
}
