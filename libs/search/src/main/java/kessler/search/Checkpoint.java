package kessler.search;

import java.util.List;
import java.util.Map;
import kessler.orbits.Itinerary;

/** Enough of a strategy's state to go on after a crash. The meaning of the fields is that strategy's. */
public record Checkpoint(
        List<List<Itinerary>> campaigns, List<LegCorrection> corrections, Map<String, Double> figures) {}
