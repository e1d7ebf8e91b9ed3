package kessler.transfers.model;

/**
 * What a search should know of a model's legs and missions. It decides how the search goes about its work, never what is valid.
 *
 * @param steady whether orbits only precess, so that no object goes missing and a leg's cost is smooth in its dates
 * @param longLegs whether legs take months, so that a mission gains from years of room, and one object may be worth a tank
 * @param twoBurnLegs whether a leg is just a departure and an arrival, which makes its cost jagged in its epochs
 * @param legsInTank about how many usual legs a tank lasts for
 * @param flightS about how long it takes to fly and validate a leg of a month, on a quiet machine
 */
public record Terrain(boolean steady, boolean longLegs, boolean twoBurnLegs, double legsInTank, double flightS) {}
