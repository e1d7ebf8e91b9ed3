package kessler.search.job;

import java.util.List;
import kessler.orbits.Itinerary;

/**
 * A mission that has yet to be flown, with its estimated Δv and cost.
 *
 * @param withinLimits whether its vehicle can fly it, by those estimates
 */
public record PlannedMission(
        Itinerary itinerary, double estimatedDeltaVMps, double estimatedCostMeur, boolean withinLimits) {
    public static List<Itinerary> itineraries(List<PlannedMission> missions) {
        return missions.stream().map(PlannedMission::itinerary).toList();
    }
}
