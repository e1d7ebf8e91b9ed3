package kessler.search.internal.timing;

import java.util.stream.IntStream;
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

    /** Legs of up to so many steps may have any number of them. */
    private static final int EVEN_STEPS = 30;

    /** However long the legs, a window has so many epochs, unless they would lie much closer than a stay. */
    private static final int LEAST_EPOCHS = 240;

    /**
     * A step is a tenth of the longest leg, or less where stays are short. It stops growing with the legs at a ceiling, so
     * that a looser limit keeps the same epochs.
     */
    public static Grid of(Rules rules) {
        double legDays = rules.maxLegDays() - MARGIN_DAYS;
        double stayDays = rules.minStayDays() + MARGIN_DAYS;
        double spanDays = rules.windowEndMjd2000() - rules.windowStartMjd2000() - stayDays - MARGIN_DAYS;
        double parts = Math.max(10, Math.min(EVEN_STEPS, legDays / (0.6 * stayDays)));
        double ceilingDays = Math.max(0.6 * stayDays, spanDays / LEAST_EPOCHS);
        double stepDays = Math.max(
                legDays > EVEN_STEPS * ceilingDays ? ceilingDays : legDays / Math.round(parts), spanDays / MAX_EPOCHS);
        double transferDays = Math.min(LEAST_TRANSFER_DAYS, Math.abs(legDays - stayDays) / 2);
        return new Grid(
                rules.windowStartMjd2000() + MARGIN_DAYS,
                stepDays,
                stayDays,
                Math.max(0, (int) Math.floor(spanDays / stepDays) + 1),
                (int) Math.ceil((stayDays + transferDays) / stepDays),
                (int) Math.min(Math.floor(legDays / stepDays + 1e-9), Math.max(EVEN_STEPS, spanDays / stepDays)),
                (int) Math.ceil((stayDays + rules.missionGapDays() + MARGIN_DAYS) / stepDays));
    }

    /** The steps that a leg may take, rising. Long legs differ little, so they lie up to a tenth apart. */
    public int[] durations() {
        return IntStream.rangeClosed(leastSteps, mostSteps)
                .filter(steps -> steps <= EVEN_STEPS
                        || steps == mostSteps
                        || steps % (3 * Integer.highestOneBit((steps - 1) / EVEN_STEPS)) == 0)
                .toArray();
    }

    /** The length of a leg by which the search sizes its moves, so that they stay the same under a looser limit. */
    public int longSteps() {
        return Math.min(mostSteps, EVEN_STEPS);
    }

    /** What a leg of so many steps leaves after the shortest stay. */
    public double transferDays(int steps) {
        return steps * stepDays - stayDays;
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
