package kessler.scoring.internal.flight;

import kessler.orbits.State;

/** How far a state is from the one that it should match. */
public record Miss(double positionM, double velocityMps) {
    public static final Miss NONE = new Miss(0, 0);

    /** The most that any one miss may be. */
    public static final Miss TOLERANCE = new Miss(100, 1);

    /** The miss of an arc that cannot be integrated. */
    public static final Miss LOST = new Miss(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Miss between(State one, State other) {
        return new Miss(
                one.positionM().distance(other.positionM()), one.velocityMps().distance(other.velocityMps()));
    }

    public Miss plus(Miss other) {
        return new Miss(positionM + other.positionM, velocityMps + other.velocityMps);
    }

    public Miss worse(Miss other) {
        return new Miss(Math.max(positionM, other.positionM), Math.max(velocityMps, other.velocityMps));
    }
}
