package kessler.scoring;

import kessler.orbits.State;

/** How far a state is from the one that it should match. */
record Miss(double positionM, double velocityMps) {
    static final Miss NONE = new Miss(0, 0);

    /** The miss of an arc that cannot be integrated. */
    static final Miss LOST = new Miss(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Miss between(State one, State other) {
        return new Miss(
                one.positionM().distance(other.positionM()), one.velocityMps().distance(other.velocityMps()));
    }

    Miss worse(Miss other) {
        return new Miss(Math.max(positionM, other.positionM), Math.max(velocityMps, other.velocityMps));
    }
}
