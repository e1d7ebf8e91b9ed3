package kessler.transfers;

import kessler.orbits.Itinerary;

/**
 * A chain of legs to re-time and fly.
 *
 * @param earliestMjd2000 the mission may start no sooner
 * @param latestMjd2000 the mission may end no later
 * @param effort how hard to search the epochs, from 0 (barely) upwards; each step about doubles the time
 */
public record FlightTask(Itinerary itinerary, double earliestMjd2000, double latestMjd2000, int effort) {}
