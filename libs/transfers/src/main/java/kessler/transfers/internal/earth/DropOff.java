package kessler.transfers.internal.earth;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import kessler.motion.MeanElements;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.LaunchPeriod;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;

/** The circular orbit at which the launcher leaves a servicer. */
public record DropOff(Rules rules) {
    private static final double RAD_PER_HOUR = Math.PI / 12;

    /** A launch may dip this far under a drop-off orbit that lies under the floor. */
    private static final double DIP_M = 3000;

    /** The floor of a launch, where other legs have this one. */
    public double floorM(double legFloorM) {
        return Math.min(legFloorM, radiusM() - DIP_M);
    }

    /**
     * The lengths of a launch that are worth a try: the quickest from each span of days on offer and, where the node's local
     * time is fixed so that the servicer must drift to its target's plane, longer ones. There may be none.
     */
    public DoubleStream lengthsDays(double quickestDays, double arrivalMjd2000, double earliestMjd2000) {
        double mostDays = Math.min(arrivalMjd2000 - earliestMjd2000, rules.maxLegDays()) - Lengths.ROOM_DAYS;
        List<LaunchPeriod> periods = rules.get(RuleKey.LAUNCH_DATES);
        if (periods.isEmpty()) {
            return lengthsDays(quickestDays, mostDays);
        }
        return periods.stream().flatMapToDouble(period -> {
            double shortestDays = Math.max(quickestDays, arrivalMjd2000 - period.endMjd2000() + Lengths.ROOM_DAYS);
            double longestDays = Math.min(mostDays, arrivalMjd2000 - period.firstDayMjd2000() - Epochs.MARGIN_DAYS);
            return shortestDays <= longestDays ? lengthsDays(shortestDays, longestDays) : DoubleStream.empty();
        });
    }

    public boolean isOnOffer(double launchMjd2000) {
        List<LaunchPeriod> periods = rules.get(RuleKey.LAUNCH_DATES);
        return periods.isEmpty()
                || periods.stream()
                        .anyMatch(period ->
                                launchMjd2000 >= period.firstDayMjd2000() && launchMjd2000 < period.endMjd2000());
    }

    private DoubleStream lengthsDays(double shortestDays, double longestDays) {
        return Lengths.between(shortestDays, rules.find(RuleKey.LAUNCH_LTAN).isEmpty() ? 0 : longestDays);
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
