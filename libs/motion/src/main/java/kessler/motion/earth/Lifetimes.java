package kessler.motion.earth;

import kessler.motion.Apsides;
import kessler.motion.Atmosphere;
import kessler.orbits.Earth;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;

/**
 * How long orbits last under drag alone. It follows only their size and shape, by the midpoint rule, and so takes a few
 * hundred steps where an ephemeris takes thousands.
 */
public record Lifetimes(Atmosphere atmosphere) {
    private static final double STEP_DAYS = 15;

    /** Steps shorten so that none loses more than this share of the mean altitude. */
    private static final double STEP_FALL = 0.015;

    private static final double PERIGEE_TOLERANCE_M = 200;
    private static final int SOLVER_ORDER = 3;
    private static final int MOST_TRIALS = 100;

    /** The days until re-entry, or infinity if they are more than so many. */
    public double days(Apsides orbit, double ballisticM2PerKg, double mostDays) {
        Drag drag = new Drag(atmosphere.along(orbit.inclinationRad()), ballisticM2PerKg);
        double axisM = orbit.axisM();
        double eccentricity = orbit.eccentricity();
        double days = 0;
        while (axisM * (1 - eccentricity) - Earth.RADIUS_M > Drag.REENTRY_ALTITUDE_M && days <= mostDays) {
            Drag.Decay rates = drag.at(orbit.epochMjd2000() + days, axisM, eccentricity);
            double stepS =
                    Math.min(STEP_DAYS * Earth.DAY_S, STEP_FALL * (axisM - Earth.RADIUS_M) / Math.abs(rates.axisMps()));
            rates = drag.at(
                    orbit.epochMjd2000() + days + stepS / 2 / Earth.DAY_S,
                    axisM + rates.axisMps() * stepS / 2,
                    Math.max(0, eccentricity + rates.eccentricityPerS() * stepS / 2));
            axisM += rates.axisMps() * stepS;
            eccentricity = Math.max(0, eccentricity + rates.eccentricityPerS() * stepS);
            days += stepS / Earth.DAY_S;
        }
        return days <= mostDays ? days : Double.POSITIVE_INFINITY;
    }

    /** The highest perigee from which an orbit with the apogee of this one comes down within so many days. */
    public double highestPerigeeM(Apsides orbit, double ballisticM2PerKg, double days) {
        double apogeeM = orbit.apogeeM();
        double mostDays = 2 * days;
        UnivariateFunction excessDays =
                perigeeM -> Math.min(mostDays, days(orbit.withPerigee(perigeeM), ballisticM2PerKg, mostDays)) - days;
        return excessDays.value(apogeeM) <= 0
                ? apogeeM
                : new BracketingNthOrderBrentSolver(PERIGEE_TOLERANCE_M, SOLVER_ORDER)
                        .solve(
                                MOST_TRIALS,
                                excessDays,
                                Drag.REENTRY_ALTITUDE_M - PERIGEE_TOLERANCE_M,
                                apogeeM,
                                AllowedSolution.BELOW_SIDE);
    }
}
