package kessler.orbits;

/**
 * A servicer that is in orbit already, and needs no launch.
 *
 * @param atId the object of the catalogue that it is beside, or its own
 * @param dateMjd2000 when it is free to start
 */
public record Servicer(int atId, double dateMjd2000, double propellantKg, int kits) {}
