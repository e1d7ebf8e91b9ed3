package kessler.scoring;

import static kessler.scoring.TimelineCheck.START;
import static kessler.scoring.TimelineCheck.TOW;

import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scoring.internal.flight.AveragedOrbit;
import kessler.scoring.internal.flight.Sun;
import org.hipparchus.util.MathUtils;

/** The mean orbits on which a launch starts, and on which a tow ends. */
record OrbitChecks(Rules rules, Findings findings) {
    private static final double LAUNCH_TOLERANCE_KM = 3;
    private static final double INCLINATION_TOLERANCE_DEG = 0.02;
    private static final double NODE_TOLERANCE_DEG = 0.2;
    private static final double TOW_TOLERANCE_KM = 5;
    private static final double USUAL_TOW_KM = 350;
    private static final double NOON_H = 12;
    private static final double DEG_PER_H = 15;

    void checkLaunch(Step first) {
        AveragedOrbit orbit = AveragedOrbit.of(first.segment().state());
        checkCircle(START, first, "the launch", orbit, rules.get(RuleKey.LAUNCH_ALTITUDE_KM), LAUNCH_TOLERANCE_KM);
        rules.find(RuleKey.LAUNCH_INCLINATION_DEG)
                .ifPresent(wantedDeg -> findings.measure(
                                START,
                                first.line(),
                                "at the launch, the mean inclination is",
                                Math.toDegrees(orbit.inclinationRad()),
                                "deg")
                        .near(wantedDeg, INCLINATION_TOLERANCE_DEG));
        rules.find(RuleKey.LAUNCH_LTAN).ifPresent(hours -> {
            double wantedRad =
                    Sun.meanLongitudeRad(first.startMjd2000()) + Math.toRadians((hours - NOON_H) * DEG_PER_H);
            double offDeg = Math.toDegrees(Math.abs(MathUtils.normalizeAngle(orbit.nodeRad() - wantedRad, 0)));
            findings.measure(
                            START,
                            first.line(),
                            "at the launch, the mean node misses that of launch_ltan by",
                            offDeg,
                            "deg")
                    .atMost(NODE_TOLERANCE_DEG);
        });
    }

    void checkTow(Call call) {
        Step end = call.afterTow();
        AveragedOrbit orbit = AveragedOrbit.of(end.segment().state());
        String place = "the end of the tow of object " + call.objectId();
        rules.find(RuleKey.TOW_PERIGEE_KM)
                .ifPresentOrElse(
                        perigeeKm -> findings.measure(
                                        TOW,
                                        end.line(),
                                        "at " + place + ", the mean perigee is",
                                        orbit.perigeeKm(),
                                        "km")
                                .atMost(perigeeKm),
                        () -> checkCircle(
                                TOW,
                                end,
                                place,
                                orbit,
                                rules.find(RuleKey.TOW_ALTITUDE_KM).orElse(USUAL_TOW_KM),
                                TOW_TOLERANCE_KM));
    }

    /** Whether a tow ends on an orbit that the servicer must leave before its perigee. */
    static boolean towsDive(Rules rules) {
        return rules.tows()
                && rules.find(RuleKey.TOW_PERIGEE_KM)
                        .filter(km -> km < RuleKey.LOWEST_ORBIT_KM)
                        .isPresent();
    }

    private void checkCircle(
            int check, Step step, String place, AveragedOrbit orbit, double altitudeKm, double toleranceKm) {
        findings.measure(check, step.line(), "at " + place + ", the mean altitude is", orbit.altitudeKm(), "km")
                .near(altitudeKm, toleranceKm);
        findings.measure(
                        check,
                        step.line(),
                        "at " + place + ", the mean orbit is off a circle by",
                        orbit.swingKm(),
                        "km")
                .atMost(toleranceKm);
    }
}
