package kessler.search.job;

import java.util.Map;

/** A number by which a user tunes a strategy. The limits are inclusive. */
public record Parameter(String name, String summary, double defaultValue, double min, double max, boolean whole) {
    /** The user's value, or the default. */
    public double in(Map<String, Double> given) {
        return given.getOrDefault(name, defaultValue);
    }
}
