package kessler.transfers.internal.electric;

import kessler.orbits.Earth;
import kessler.orbits.Elements;

/** The thrust about the apogee that takes an eccentric orbit's perigee up to the floor, after a tow to a low perigee. */
final class PerigeeLift {
    /** A rounder orbit climbs as a circle, which a route's first arc covers. */
    private static final double LEAST_ECCENTRICITY = 0.003;

    /** The share of each revolution that it fills at most. */
    private static final double WIDEST_SHARE = 0.5;

    /** How far the perigee rises for each metre that the axis does. An impulse at the apogee gives 2. */
    private static final double GAIN = 1.65;

    /** The same, on average over the times at which the shadow does and does not cover the apogee. */
    private static final double SHADOWED_GAIN = 1.4;

    /** The share of the steady thrust that the shadow then leaves. */
    private static final double SHADOWED_THRUST = 0.7;

    private PerigeeLift() {}

    static boolean isNeeded(Elements orbit, double floorM) {
        return orbit.eccentricity() > LEAST_ECCENTRICITY
                && orbit.semiMajorAxisM() * (1 - orbit.eccentricity()) < floorM;
    }

    static Spiral.Estimate estimate(Thruster thruster, NodalOrbit from, double massKg, double floorM) {
        double gain = thruster.firesInEclipse() ? GAIN : SHADOWED_GAIN;
        NodalOrbit end = from.withPerigee(Math.max(floorM, from.axisM() + (floorM - from.perigeeM()) / gain), floorM);
        double thrustMps = from.speedMps() - end.speedMps();
        double share = Math.min(
                thruster.steadyShare(massKg, from.axisM()),
                WIDEST_SHARE * (thruster.firesInEclipse() ? 1 : SHADOWED_THRUST));
        double seconds = thrustMps * massKg / (share * thruster.thrustN());
        return new Spiral.Estimate(thrustMps, seconds / Earth.DAY_S, end.reachedFrom(from, seconds));
    }
}
