package kessler.motion.earth;

import kessler.orbits.Earth;
import kessler.orbits.Elements;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * The mean elements that change slowly, and their motion under the zonal harmonics, the Sun, the Moon and drag.
 *
 * <p>The steps are the midpoint rule's, and reach each midpoint at the rates of the step before. An object that has
 * re-entered keeps its last height, so that its elements stay finite.
 *
 * @param nodeRad not wrapped, and measured from the equinox of date, as in a TLE
 * @param reentryMjd2000 when the object re-entered, or infinity if it has not yet
 */
record MeanState(
        double epochMjd2000,
        double axisM,
        double eccentricity,
        double inclinationRad,
        double nodeRad,
        double reentryMjd2000) {
    private static final double STEP_DAYS = 2;

    /** Steps shorten so that none loses more than this share of the perigee's altitude. */
    private static final double STEP_FALL = 0.01;

    private static final double LEAST_STEP_DAYS = 0.01;

    /** The equinox moves west along the equator by 46.12″ a year, which adds to every node. */
    private static final double PRECESSION_RAD_PER_S = Math.toRadians(46.12 / 3600) / (365.25 * Earth.DAY_S);

    private static final int SKY_SAMPLES = 8;

    private record Rates(double axisMps, double eccentricityPerS, double inclinationRadPerS, double nodeRadPerS) {}

    static MeanState of(Elements elements) {
        boolean down = isDown(elements.semiMajorAxisM(), elements.eccentricity());
        return new MeanState(
                elements.epochMjd2000(),
                elements.semiMajorAxisM(),
                elements.eccentricity(),
                elements.inclinationRad(),
                elements.nodeRad(),
                down ? elements.epochMjd2000() : Double.POSITIVE_INFINITY);
    }

    boolean hasReentered() {
        return reentryMjd2000 != Double.POSITIVE_INFINITY;
    }

    /** The state at another epoch, earlier or later. */
    MeanState at(double otherMjd2000, Drag drag) {
        MeanState state = this;
        Rates rates = rates(drag);
        while (state.epochMjd2000 != otherMjd2000) {
            double leftDays = otherMjd2000 - state.epochMjd2000;
            double stepDays = state.stepDays(rates);
            double nextMjd2000 = Math.abs(leftDays) <= stepDays
                    ? otherMjd2000
                    : state.epochMjd2000 + Math.copySign(stepDays, leftDays);
            rates = state.moved(rates, (state.epochMjd2000 + nextMjd2000) / 2).rates(drag);
            state = state.moved(rates, nextMjd2000);
        }
        return state;
    }

    /** The node's rate, with the pull of the Sun and Moon averaged over so many days round the epoch. */
    double smoothNodeRateRadPerS(double spanDays) {
        SinCos inclination = FastMath.sinCos(inclinationRad);
        double steadyRadPerS = steadyNodeRateRadPerS(inclination);
        double sumRadPerS = 0;
        for (int sample = 0; sample < SKY_SAMPLES; sample++) {
            double offsetDays = spanDays * ((sample + 0.5) / SKY_SAMPLES - 0.5);
            double thenRad = nodeRad + steadyRadPerS * offsetDays * Earth.DAY_S;
            sumRadPerS += SunAndMoon.turnAt(epochMjd2000 + offsetDays, axisM, inclination, thenRad)
                    .nodeRadPerS();
        }
        return steadyRadPerS + sumRadPerS / SKY_SAMPLES;
    }

    private double steadyNodeRateRadPerS(SinCos inclination) {
        return Zonals.nodeRateRadPerS(axisM, eccentricity, inclination.cos()) + PRECESSION_RAD_PER_S;
    }

    private double stepDays(Rates rates) {
        double altitudeM = axisM * (1 - eccentricity) - Earth.RADIUS_M;
        double fallDays =
                STEP_FALL * Math.max(altitudeM, Drag.REENTRY_ALTITUDE_M) / Math.abs(rates.axisMps * Earth.DAY_S);
        return Math.max(LEAST_STEP_DAYS, Math.min(STEP_DAYS, fallDays));
    }

    private Rates rates(Drag drag) {
        SinCos inclination = FastMath.sinCos(inclinationRad);
        SunAndMoon.Turn turn = SunAndMoon.turnAt(epochMjd2000, axisM, inclination, nodeRad);
        Drag.Decay decay = hasReentered() ? new Drag.Decay(0, 0) : drag.at(epochMjd2000, axisM, eccentricity);
        return new Rates(
                decay.axisMps(),
                decay.eccentricityPerS(),
                turn.inclinationRadPerS(),
                steadyNodeRateRadPerS(inclination) + turn.nodeRadPerS());
    }

    private MeanState moved(Rates rates, double otherMjd2000) {
        double seconds = (otherMjd2000 - epochMjd2000) * Earth.DAY_S;
        double nextAxisM = axisM + rates.axisMps * seconds;
        double nextEccentricity = Math.max(0, eccentricity + rates.eccentricityPerS * seconds);
        boolean down = isDown(nextAxisM, nextEccentricity);
        return new MeanState(
                otherMjd2000,
                down ? axisM : nextAxisM,
                down ? eccentricity : nextEccentricity,
                Math.max(0, Math.min(Math.PI, inclinationRad + rates.inclinationRadPerS * seconds)),
                nodeRad + rates.nodeRadPerS * seconds,
                down && seconds > 0 ? Math.min(reentryMjd2000, otherMjd2000) : reentryMjd2000);
    }

    private static boolean isDown(double axisM, double eccentricity) {
        return axisM * (1 - eccentricity) - Earth.RADIUS_M <= Drag.REENTRY_ALTITUDE_M;
    }
}
