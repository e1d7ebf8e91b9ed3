package kessler.transfers.internal.electric;

/**
 * The constants of {@link RouteEstimate}, rounded from a fit to planned legs between generated orbits.
 *
 * @param thrustShare the share of the steady thrust that the arcs give on average
 * @param idleWidth the width of the pulses, as a share of the widest, on a leg that is nearly all coast
 * @param busyWidth what it gains by the share of the leg that the arcs fill
 * @param shapeCost the Δv of a change of eccentricity, against two impulses'
 * @param freeShape the change of eccentricity that comes for nothing with each m/s along the track
 * @param phasing the Δv of phasing, in units of the orbit's radius over the leg's time
 * @param directNode how much of a direct turn of the node can be had, with the pulses placed for other work
 */
record RouteFit(
        double thrustShare,
        double idleWidth,
        double busyWidth,
        double shapeCost,
        double freeShape,
        double phasing,
        double directNode) {
    static final RouteFit FITTED = new RouteFit(0.89, 0.66, 0.8, 0.94, 0.86, 3.9, 0.3);
}
