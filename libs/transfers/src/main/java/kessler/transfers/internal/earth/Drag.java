package kessler.transfers.internal.earth;

import kessler.motion.Atmosphere;
import kessler.motion.MeanElements;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.State;
import kessler.scenario.Scenario;

/** The drag on a servicer that holds its orbit. */
public record Drag(Atmosphere atmosphere, double servicerAreaM2) {
    /** Missions carry this much more than the figure here, so that any other fair sum of the drag is covered. */
    private static final double PAD = 1.02;

    private static final int PLACES = 24;
    private static final double STEP_DAYS = 2;

    /** Two-point quadratures: Gauss's over a span of time, and Chebyshev's round an orbit. */
    private static final double GAUSS_POINT = 0.5 / Math.sqrt(3);

    private static final double CHEBYSHEV_POINT = Math.sqrt(0.5);

    public static Drag of(Scenario scenario) {
        return new Drag(scenario.atmosphere(), scenario.rules().get(RuleKey.DRAG_AREA_M2));
    }

    /** The impulse to pay for, on a coast that starts from this mean orbit at its epoch. */
    public double impulseNs(Elements mean, double days, Load load) {
        double periodDays = 2 * Math.PI / mean.meanMotionRadPerS() / Earth.DAY_S;
        double wholeDays = periodDays * Math.floor(days / periodDays);
        int steps = (int) Math.ceil(wholeDays / STEP_DAYS);
        double impulseNs = 0;
        for (int step = 0; step < steps; step++) {
            Elements now = MeanElements.drifted(mean, mean.epochMjd2000() + (step + 0.5) * wholeDays / steps);
            for (int place = 0; place < PLACES; place++) {
                impulseNs += impulseNs(
                        pressurePa(atAnomaly(now, 2 * Math.PI * place / PLACES)), wholeDays / (steps * PLACES), load);
            }
        }
        // Over less than a revolution, it matters which part of the orbit is flown.
        double restDays = days - wholeDays;
        for (int place = 0; place < PLACES; place++) {
            Elements now =
                    MeanElements.drifted(mean, mean.epochMjd2000() + wholeDays + (place + 0.5) * restDays / PLACES);
            impulseNs += impulseNs(pressurePa(now), restDays / PLACES, load);
        }
        return impulseNs;
    }

    private double pressurePa(Elements mean) {
        State state = MeanElements.stateOf(mean);
        return pressurePa(
                state.positionM().getNorm() - MeanElements.heightErrorM(mean.eccentricity()),
                state.velocityMps().getNormSq(),
                mean.epochMjd2000());
    }

    /** The same in four look-ups, for estimates. */
    public double roughImpulseNs(
            double axisM, double eccentricity, double inclinationRad, double startMjd2000, double days, Load load) {
        double cosI = Math.cos(inclinationRad);
        double radiusM = axisM - 0.75 * Earth.J2 * Earth.RADIUS_M * Earth.RADIUS_M / axisM * (3 * cosI * cosI - 1);
        double sumPa = 0;
        for (int point = 0; point < 4; point++) {
            sumPa += pressurePa(
                    radiusM * (1 + (point % 2 == 0 ? CHEBYSHEV_POINT : -CHEBYSHEV_POINT) * eccentricity),
                    Earth.MU_M3_PER_S2 / axisM,
                    startMjd2000 + days * (0.5 + (point < 2 ? GAUSS_POINT : -GAUSS_POINT)));
        }
        return impulseNs(sumPa / 4, days, load);
    }

    private double impulseNs(double pressurePa, double days, Load load) {
        return PAD * pressurePa * Atmosphere.DRAG_COEFFICIENT * (servicerAreaM2 + load.areaM2()) * days * Earth.DAY_S;
    }

    private double pressurePa(double radiusM, double speedSquared, double epochMjd2000) {
        return atmosphere.densityKgPerM3(radiusM - Earth.RADIUS_M, epochMjd2000) * speedSquared / 2;
    }

    private static Elements atAnomaly(Elements mean, double anomalyRad) {
        return new Elements(
                mean.epochMjd2000(),
                mean.semiMajorAxisM(),
                mean.eccentricity(),
                mean.inclinationRad(),
                mean.nodeRad(),
                mean.pericentreArgumentRad(),
                anomalyRad);
    }
}
