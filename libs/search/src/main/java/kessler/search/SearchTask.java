package kessler.search;

import java.util.List;
import java.util.Map;
import kessler.orbits.Itinerary;

/**
 * A slice of search, some seconds long. Its result depends on the catalogue, the rules and these fields alone.
 *
 * @param kind which routine runs it; the meaning of the other fields is that routine's
 */
public record SearchTask(
        String kind,
        long seed,
        Map<String, Double> parameters,
        List<Itinerary> itineraries,
        List<Integer> debrisIds,
        List<LegCorrection> corrections) {}
