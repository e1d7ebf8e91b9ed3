package kessler.transfers.internal.earth;

import java.util.Optional;
import java.util.stream.DoubleStream;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.transfers.internal.impulsive.MeanElements;

/** The circular orbit at which the launcher leaves a servicer. */
public record DropOff(Rules rules) {
    private static final double RAD_PER_HOUR = Math.PI / 12;
    private static final double LEAST_STEP_DAYS = 0.5;
    private static final double GROWTH = 1.12;

    /** A launch may dip this far under a drop-off orbit that lies under the floor. */
    private static final double DIP_M = 3000;

    /** The floor of a launch, where other legs have this one. */
    public double floorM(double legFloorM) {
        return Math.min(legFloorM, radiusM() - DIP_M);
    }

    /**
     * The lengths of a launch that are worth a try: the quickest and, where the node's local time is fixed so that the
     * servicer must drift to its target's plane, ever longer ones.
     */
    public DoubleStream lengthsDays(double quickestDays, double longestDays) {
        double mostDays = rules.find(RuleKey.LAUNCH_LTAN).isEmpty() ? 0 : Math.min(longestDays, rules.maxLegDays() - 1);
        return DoubleStream.iterate(
                quickestDays,
                days -> days <= quickestDays || days < mostDays,
                days -> Math.max(days + LEAST_STEP_DAYS, days * GROWTH));
    }

    public double radiusM() {
        return Earth.RADIUS_M + 1000 * rules.get(RuleKey.LAUNCH_ALTITUDE_KM);
    }

    public double inclinationRad(Elements target) {
        return rules.find(RuleKey.LAUNCH_INCLINATION_DEG).map(Math::toRadians).orElse(target.inclinationRad());
    }

    /** Present where the rules fix the node's local time. */
    public Optional<Double> nodeRad(double launchMjd2000) {
        return rules.find(RuleKey.LAUNCH_LTAN)
                .map(hours -> Sun.meanLongitudeRad(launchMjd2000) + RAD_PER_HOUR * (hours - 12));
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
