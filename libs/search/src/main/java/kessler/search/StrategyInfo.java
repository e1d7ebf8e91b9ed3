package kessler.search;

import java.util.List;

/** A strategy as users choose it: its name, a sentence on what it does, and its parameters. */
public record StrategyInfo(String name, String summary, List<Parameter> parameters) {
    /** A number that tunes a strategy. The limits are inclusive. */
    public record Parameter(String name, String summary, double defaultValue, double min, double max, boolean whole) {}
}
