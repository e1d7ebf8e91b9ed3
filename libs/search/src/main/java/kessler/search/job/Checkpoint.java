package kessler.search.job;

import java.util.List;
import java.util.Map;
import kessler.orbits.Itinerary;

/** Enough of a strategy's state to go on after a crash. The meaning of the fields is that strategy's. */
public record Checkpoint(List<List<Itinerary>> campaigns, List<Correction> corrections, Map<String, Double> figures) {
    public static final Checkpoint NOTHING = new Checkpoint(List.of(), List.of(), Map.of());

    public double figure(String name) {
        return figures.getOrDefault(name, 0.0);
    }
}
