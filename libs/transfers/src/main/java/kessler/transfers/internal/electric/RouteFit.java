package kessler.transfers.internal.electric;

/**
 * The constants of {@link RouteEstimate}, rounded from a fit to planned legs between generated orbits.
 *
 * @param thrustShare the share of the steady thrust that the arcs give on average
 * @param idleWidth the width of the pulses, as a share of the widest, before what follows
 * @param busyWidth what it gains by the share of the leg that the arcs fill
 * @param detourWidth what it gains by the share of the Δv that is spent on drift, and so is best spent early
 * @param alongWidth what it gains by the share that is along the track, which loses nothing in a wide pulse
 * @param shapeCost the Δv of a change of eccentricity, against two impulses'
 * @param freeShape the change of eccentricity that comes for nothing with each m/s along the track
 * @param phasing the Δv of phasing, in units of the orbit's radius over the leg's time
 * @param directNode how much of a direct turn of the node can be had, with the pulses placed for other work
 * @param floorRoomM how far above the floor a drift orbit stays
 */
record RouteFit(
        double thrustShare,

        double idleWidth,
        double busyWidth,
        double detourWidth,
        double alongWidth,
        double shapeCost,
        double freeShape,
        double phasing,
        double directNode,
        double floorRoomM) {
    static final RouteFit FITTED = new RouteFit(0.97, 0.36, 0.6, 0.2, 0.4, 1, 1.05, 8, 0.15, 7e3);
}
