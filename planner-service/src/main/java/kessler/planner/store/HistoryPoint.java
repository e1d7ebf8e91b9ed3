package kessler.planner.store;

/** A new best cost, whose kind is {@value #ESTIMATED} or {@value #VALIDATED}. */
public record HistoryPoint(double elapsedSeconds, String kind, double costMeur, int launches, int removed) {
    static final String ESTIMATED = "estimated";
    static final String VALIDATED = "validated";

    public static HistoryPoint estimated(double elapsedSeconds, Standing standing) {
        return new HistoryPoint(
                elapsedSeconds, ESTIMATED, standing.costMeur(), standing.launches(), standing.removed());
    }

    static HistoryPoint validated(double elapsedSeconds, Standing standing) {
        return new HistoryPoint(
                elapsedSeconds, VALIDATED, standing.costMeur(), standing.launches(), standing.removed());
    }
}
