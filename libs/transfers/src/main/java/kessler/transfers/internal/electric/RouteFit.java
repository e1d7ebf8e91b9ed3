package kessler.transfers.internal.electric;

/**
 * The constants of {@link RouteEstimate}. {@code tests/benchmarks/run electric-fit} fits them to planned legs between
 * generated orbits. A width is the share of a revolution that the pulses about the nodes would fill with no shadow.
 *
 * @param alongThrust the share of the steady thrust that an arc along the track gives on average
 * @param shadedThrust what that loses by the depth of the shade
 * @param tiltThrust the thrust that an arc across the track gives, for each unit of width
 * @param shadedTilt the share of that which is lost by the shade over a node
 * @param idleWidth the width of the pulses, before what follows
 * @param alongWidth what it gains by the share of the Δv along the track, which loses nothing in a wide pulse
 * @param spreadWidth what it gains by the share that full thrust fills of the time over which the arcs may be spread
 * @param urgentWidth the most that it gains so: where that time is short, a detour in drift is cheaper
 * @param busyWidth what that limit gains by the root of the share of the leg that full thrust fills
 * @param shadedWidth what the width gains by the shade over a node
 * @param shapeCost the Δv of a change of eccentricity, against two impulses'
 * @param freeShape the change of eccentricity that comes for nothing with each m/s along the track
 * @param phasing the Δv of phasing, in units of the orbit's radius over the leg's time
 * @param lowThrust the share of an arc's thrust that is lost by the depth of the shade if it reaches the floor, where
 *     the orbit must be kept round
 * @param floorRoomKm how far above the floor a drift orbit stays
 */
record RouteFit(
        double alongThrust,
        double shadedThrust,
        double tiltThrust,
        double shadedTilt,
        double idleWidth,
        double alongWidth,
        double spreadWidth,
        double urgentWidth,
        double busyWidth,
        double shadedWidth,
        double shapeCost,
        double freeShape,
        double phasing,
        double lowThrust,
        double floorRoomKm) {
    static final RouteFit FITTED =
            new RouteFit(0.91, 0.07, 1.01, 0.50, 0.06, 0.30, 0.89, 0.22, 0.53, 0.12, 1.01, 0.94, 8.95, 0.18, 4.61);
}
