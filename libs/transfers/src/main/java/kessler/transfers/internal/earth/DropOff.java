package kessler.transfers.internal.earth;

import java.util.Optional;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.transfers.internal.impulsive.MeanElements;

/** The circular orbit at which the launcher leaves a servicer. */
public record DropOff(Rules rules) {
    /** The mean Sun's right ascension at the start of 2000, and its rate. */
    private static final double SUN_RAD = Math.toRadians(279.967);

    private static final double SUN_RAD_PER_DAY = Math.toRadians(0.9856474);
    private static final double RAD_PER_HOUR = Math.PI / 12;

    public double radiusM() {
        return Earth.RADIUS_M + 1000 * rules.get(RuleKey.LAUNCH_ALTITUDE_KM);
    }

    public double inclinationRad(Elements target) {
        return rules.find(RuleKey.LAUNCH_INCLINATION_DEG).map(Math::toRadians).orElse(target.inclinationRad());
    }

    /** Present where the rules fix the node's local time. */
    public Optional<Double> nodeRad(double launchMjd2000) {
        return rules.find(RuleKey.LAUNCH_LTAN)
                .map(hours -> SUN_RAD + SUN_RAD_PER_DAY * launchMjd2000 + RAD_PER_HOUR * (hours - 12));
    }

    /** The orbit from which a climb, half-way up on average, meets the target, as far as the rules leave it free. */
    public Elements towards(Elements target, double launchMjd2000) {
        Elements halfWay = MeanElements.drifted(
                new Elements(
                        target.epochMjd2000(),
                        (radiusM() + target.semiMajorAxisM()) / 2,
                        0,
                        (inclinationRad(target) + target.inclinationRad()) / 2,
                        target.nodeRad(),
                        0,
                        target.pericentreArgumentRad() + target.meanAnomalyRad()),
                launchMjd2000);
        return new Elements(
                launchMjd2000,
                radiusM(),
                0,
                inclinationRad(target),
                nodeRad(launchMjd2000).orElse(halfWay.nodeRad()),
                0,
                halfWay.pericentreArgumentRad() + halfWay.meanAnomalyRad());
    }
}
