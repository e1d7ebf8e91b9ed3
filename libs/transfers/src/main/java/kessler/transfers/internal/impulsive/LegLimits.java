package kessler.transfers.internal.impulsive;

/**
 * What a leg must keep to.
 *
 * @param floorM the lowest pericentre, from the Earth's centre
 * @param meanFloor whether that limits the mean pericentre of each coast, and not the osculating one at each burn
 */
public record LegLimits(int maxDsm, double floorM, boolean meanFloor) {}
