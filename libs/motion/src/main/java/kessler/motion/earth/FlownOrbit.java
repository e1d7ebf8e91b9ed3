package kessler.motion.earth;

import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;

/**
 * The size and tilt of the orbit that a spacecraft flies to meet an object.
 *
 * <p>The spacecraft feels only J2, under which the object's own orbit would not turn at its true rate. So it flies to
 * the orbit that does, and that is the least Δv away. That mostly changes the height at low inclinations, and the
 * inclination near the pole, where no height could do it.
 */
record FlownOrbit(double axisM, double eccentricity, double inclinationRad) {
    private static final int ROUNDS = 3;

    /** A Δv, as a share of the orbital speed, that bounds each round far from the Earth, where J2 is weak. */
    private static final double MOST_SHIFT = 2e-3;

    /** The node's rate falls by this many times a tangential Δv's share of the speed. */
    private static final double RATE_PER_SPEED = 7;

    static FlownOrbit of(MeanState state) {
        return new FlownOrbit(state.axisM(), state.eccentricity(), state.inclinationRad());
    }

    /** The nearest orbit whose node turns at this rate. */
    FlownOrbit turningAt(double nodeRadPerS) {
        FlownOrbit orbit = this;
        for (int round = 0; round < ROUNDS; round++) {
            orbit = orbit.closerTo(nodeRadPerS);
        }
        return orbit;
    }

    MeanOrbit.Rates rates() {
        return new MeanOrbit(axisM, eccentricity, 0, Math.tan(inclinationRad / 2), 0, 0).rates();
    }

    private FlownOrbit closerTo(double nodeRadPerS) {
        double ratio = Earth.RADIUS_M / (axisM * (1 - eccentricity * eccentricity));
        double scaleRadPerS = 1.5 * Earth.J2 * ratio * ratio * Math.sqrt(Earth.MU_M3_PER_S2 / axisM) / axisM;
        double byHeight = RATE_PER_SPEED * Math.cos(inclinationRad);
        double byTilt = Math.sin(inclinationRad);
        double gain = Math.hypot(byHeight, byTilt);
        double wanted = (nodeRadPerS - rates().nodeRadPerS()) / (scaleRadPerS * gain);
        double shift = Math.max(-MOST_SHIFT, Math.min(MOST_SHIFT, wanted)) / gain;
        return new FlownOrbit(axisM * (1 + 2 * shift * byHeight), eccentricity, inclinationRad + shift * byTilt);
    }
}
