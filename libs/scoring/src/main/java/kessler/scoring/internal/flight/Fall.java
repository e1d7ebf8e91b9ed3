package kessler.scoring.internal.flight;

import static kessler.orbits.Earth.MU_M3_PER_S2;

import kessler.motion.Atmosphere;
import kessler.orbits.Earth;

/**
 * The size and shape of a mean orbit on its way down.
 *
 * <p>Its decay is found from the energy and the angular momentum that drag takes in a revolution, summed by the
 * trapezoid rule in the true anomaly and followed by the classical Runge-Kutta method.
 */
public record Fall(double axisM, double eccentricity) {
    /** A mean perigee this low is a re-entry. */
    private static final double REENTRY_KM = 130;

    private static final double MAX_STEP_S = 5 * Earth.DAY_S;

    /** No step loses more than this share of the mean altitude. */
    private static final double MAX_STEP_SHARE = 0.01;

    private static final int MIN_POINTS = 6;
    private static final int MAX_POINTS = 200;
    private static final double SWING_KM_PER_POINT = 20;

    private record Rates(double axisMps, double eccentricityPerS) {}

    public double perigeeKm() {
        return (axisM * (1 - eccentricity) - Earth.RADIUS_M) / 1000;
    }

    /** After an impulse against the motion, at the apogee. */
    public Fall braked(double deltaVMps) {
        double apogeeM = axisM * (1 + eccentricity);
        double speedMps = Math.sqrt(MU_M3_PER_S2 * (1 - eccentricity) / apogeeM) - deltaVMps;
        double signed = 1 - apogeeM * speedMps * speedMps / MU_M3_PER_S2;
        return new Fall(apogeeM / (1 + signed), Math.abs(signed));
    }

    /** The days until re-entry, or the most if they are more or the orbit is not closed. */
    public double lifetimeDays(Atmosphere air, double ballisticM2PerKg, double startMjd2000, double mostDays) {
        if (!(eccentricity < 1)) {
            return mostDays;
        }
        Fall now = this;
        double days = 0;
        while (now.perigeeKm() > REENTRY_KM && days < mostDays) {
            double epoch = startMjd2000 + days;
            Rates first = now.rates(air, ballisticM2PerKg, epoch);
            double stepS =
                    Math.min(MAX_STEP_S, MAX_STEP_SHARE * (now.axisM - Earth.RADIUS_M) / Math.abs(first.axisMps));
            double stepDays = stepS / Earth.DAY_S;
            Rates second = now.after(first, stepS / 2).rates(air, ballisticM2PerKg, epoch + stepDays / 2);
            Rates third = now.after(second, stepS / 2).rates(air, ballisticM2PerKg, epoch + stepDays / 2);
            Rates fourth = now.after(third, stepS).rates(air, ballisticM2PerKg, epoch + stepDays);
            now = now.after(first, stepS / 6)
                    .after(second, stepS / 3)
                    .after(third, stepS / 3)
                    .after(fourth, stepS / 6);
            days += stepDays;
        }
        return now.perigeeKm() <= REENTRY_KM ? days : mostDays;
    }

    private Fall after(Rates rates, double seconds) {
        return new Fall(axisM + rates.axisMps * seconds, Math.max(0, eccentricity + rates.eccentricityPerS * seconds));
    }

    private Rates rates(Atmosphere air, double ballisticM2PerKg, double epochMjd2000) {
        double roundness = 1 - eccentricity * eccentricity;
        double parameterM = axisM * roundness;
        int points = (int) Math.min(MAX_POINTS, MIN_POINTS + axisM * eccentricity / 1000 / SWING_KM_PER_POINT);
        double powerWPerKg = 0;
        double momentumLossPerS = 0;
        for (int point = 0; point <= points; point++) {
            double w = 1 + eccentricity * Math.cos(Math.PI * point / points);
            double speedMps = Math.sqrt(MU_M3_PER_S2 / parameterM * (2 * w - roundness));
            double timeShare = (point % points == 0 ? 0.5 : 1) / points * roundness * Math.sqrt(roundness) / (w * w);
            double density = air.densityKgPerM3(Math.max(0, parameterM / w - Earth.RADIUS_M), epochMjd2000);
            double brakingPerS = timeShare * ballisticM2PerKg * density * speedMps / 2;
            powerWPerKg += brakingPerS * speedMps * speedMps;
            momentumLossPerS += brakingPerS;
        }
        double axisMps = -2 * axisM * axisM / MU_M3_PER_S2 * powerWPerKg;
        // From h² = μa(1 − e²), whose two changes cancel on a circle.
        double squareRatePerS = roundness * (2 * momentumLossPerS + axisMps / axisM);
        return new Rates(axisMps, eccentricity < 1e-6 ? 0 : squareRatePerS / (2 * eccentricity));
    }
}
