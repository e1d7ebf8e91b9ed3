package kessler.transfers.model;

/**
 * Estimates of the legs between one pair of objects. Thread-safe.
 *
 * <p>A departure here is the end of the rules' shortest stay. The estimate itself allows for a longer or shorter stay of
 * the object's own, for the time of its tow and hand-over, and for drag. A tow's own Δv belongs to its stop.
 */
public interface LegEstimate {
    /** Positive and finite, however hopeless the leg. */
    double estimateMps(double departureMjd2000, double arrivalMjd2000);

    /** About the most by which a dear leg's estimate can change when both its epochs move by a day. Where objects sink and rates change there is no such bound. */
    default double steepestMpsPerDay() {
        return Double.POSITIVE_INFINITY;
    }

    /** Fills the row with legs of one duration, whose arrivals are a step apart. */
    default void estimateRowMps(double firstArrivalMjd2000, double stepDays, double transferDays, double[] rowMps) {
        for (int index = 0; index < rowMps.length; index++) {
            double arrivalMjd2000 = firstArrivalMjd2000 + index * stepDays;
            rowMps[index] = estimateMps(arrivalMjd2000 - transferDays, arrivalMjd2000);
        }
    }
}
