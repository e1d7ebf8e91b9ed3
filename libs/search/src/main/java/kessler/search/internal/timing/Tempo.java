package kessler.search.internal.timing;

/**
 * How a route trades Δv against time. Its timing is exact for any tempo, and the search looks for the tempo at which the
 * mission's true price is least. Each level above 0 is a price that is √2 times the last.
 *
 * @param haste the level of the price of the mission's length
 * @param urgency and of its middle's date
 * @param fromEpoch where a launch's life begins, if that is shorter than its window
 */
public record Tempo(int haste, int urgency, int fromEpoch) {
    public static final Tempo NONE = new Tempo(0, 0, 0);
    public static final int TOP_LEVEL = 16;

    /** The most that time adds to a label: twice the top price of haste, and that of urgency. */
    static final int MOST_TANKS = 6;

    /** The top level's price for a whole window, in the table's units: the Δv of two tanks. */
    private static final double TOP_UNITS = 2.0 * MinPlus.NEVER / (3 + MOST_TANKS);

    public Tempo {
        haste = Math.max(0, Math.min(TOP_LEVEL, haste));
        urgency = Math.max(0, Math.min(TOP_LEVEL, urgency));
    }

    boolean pricesTime() {
        return haste > 0 || urgency > 0;
    }

    /** For a first arrival, or a last one, that is later by a whole window. */
    double lateUnits(boolean atStart) {
        return units(urgency) / 2 + (atStart ? -units(haste) : units(haste));
    }

    private static double units(int level) {
        return level == 0 ? 0 : TOP_UNITS * Math.pow(2, (level - TOP_LEVEL) / 2.0);
    }
}
