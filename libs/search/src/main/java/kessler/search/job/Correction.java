package kessler.search.job;

/**
 * What flight taught: near this arrival, a part of a mission costs so much more (or less) than its estimate.
 *
 * @param fromId the object that a leg leaves, {@link #START} or {@link #ANYWHERE}
 * @param toId the object that it reaches, or {@link #END}
 * @param everyDate whether it holds at any arrival, and not just near this one
 */
public record Correction(int fromId, int toId, double arrivalMjd2000, double extraMps, boolean everyDate) {
    /** A launch, or the place of a servicer in orbit. */
    public static final int START = -1;

    /** Whatever comes before, because the stop itself is at fault. */
    public static final int ANYWHERE = -2;

    /** The servicer's disposal. The arrival is then that at its last object. */
    public static final int END = -3;

    public Correction(int fromId, int toId, double arrivalMjd2000, double extraMps) {
        this(fromId, toId, arrivalMjd2000, extraMps, false);
    }
}
