package kessler.search.internal.timing;

import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.orbits.Visit;

/**
 * The epochs at which the search lets a mission arrive. Every stay is the shortest.
 *
 * @param leastSteps the fewest steps from one arrival to the next
 * @param mostSteps the most; below {@code leastSteps} where the rules leave no time for a leg
 * @param gapSteps the fewest steps from one mission's last arrival to the next one's first
 */
public record Grid(
        double originMjd2000,
        double stepDays,
        double stayDays,
        int epochs,
        int leastSteps,
        int mostSteps,
        int gapSteps) {
    /** The limits on times are exact, so the grid keeps this far inside them. */
    public static final double MARGIN_DAYS = 1e-5;

    private static final double LEAST_TRANSFER_DAYS = 0.25;
    private static final int MAX_EPOCHS = 30_000;

    /** A step is a tenth of the longest leg, or less where stays are short. */
    public static Grid of(Rules rules) {
        double legDays = rules.maxLegDays() - MARGIN_DAYS;
        double stayDays = rules.minStayDays() + MARGIN_DAYS;
        double spanDays = rules.windowEndMjd2000() - rules.windowStartMjd2000() - stayDays - MARGIN_DAYS;
        double parts = Math.max(10, Math.min(30, legDays / (0.6 * stayDays)));
        double stepDays = Math.max(legDays / Math.round(parts), spanDays / MAX_EPOCHS);
        double transferDays = Math.min(LEAST_TRANSFER_DAYS, Math.abs(legDays - stayDays) / 2);
        return new Grid(
                rules.windowStartMjd2000() + MARGIN_DAYS,
                stepDays,
                stayDays,
                Math.max(0, (int) Math.floor(spanDays / stepDays) + 1),
                (int) Math.ceil((stayDays + transferDays) / stepDays),
                (int) Math.floor(legDays / stepDays + 1e-9),
                (int) Math.ceil((stayDays + rules.missionGapDays() + MARGIN_DAYS) / stepDays));
    }

    public int durations() {
        return Math.max(0, mostSteps - leastSteps + 1);
    }

    public double mjd2000(int epoch) {
        return originMjd2000 + epoch * stepDays;
    }

    /** With the shortest stay. */
    public Visit visit(Debris object, int epoch) {
        return new Visit(object.id(), mjd2000(epoch), mjd2000(epoch) + stayDays);
    }

    /** The place of a date on the grid, with its fraction. */
    public double epochOf(double mjd2000) {
        return (mjd2000 - originMjd2000) / stepDays;
    }
}
