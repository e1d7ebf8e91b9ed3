package kessler.transfers.internal.electric;

/**
 * An estimate of a transfer: an arc of thrust to a drift orbit, a coast, and an arc to the object.
 *
 * @param thrustMps the Δv of the two arcs
 * @param lackDays how much longer the arcs take than they may; 0 if the transfer can be flown
 * @param nodeTurnRad how far the node turns on the way, in all
 * @param floorM the distance from the Earth's centre above which it keeps its perigee
 * @param yaw the first arc's thrust that raises the inclination, per unit of that along the track
 * @param driftAxisM the size of the drift orbit
 */
record Route(
        double thrustMps,
        double lackDays,
        double nodeTurnRad,
        double floorM,
        double yaw,
        double driftAxisM,
        double firstArcDays,
        double lastArcDays) {}
