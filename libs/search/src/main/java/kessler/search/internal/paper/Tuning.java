package kessler.search.internal.paper;

import kessler.orbits.Rules;
import kessler.search.internal.SearchRun;
import kessler.search.job.Parameter;

/**
 * The parameters of the beam search, which every strategy here has.
 *
 * @param dayMps what a day of the calendar counts for in the ranking
 * @param legMps the dearest leg to try
 * @param reserve the share of the tank's Δv that is kept for errors of the estimates
 */
public record Tuning(int width, double dayMps, double legMps, double reserve) {
    static final Parameter DAY =
            new Parameter("dayMps", "The Δv that a day counts for when partial missions are ranked", 4, 0, 1000, false);
    static final Parameter LEG = new Parameter("legMps", "The dearest leg to try, in m/s", 2500, 1, 10_000, false);
    static final Parameter RESERVE =
            new Parameter("reserve", "The share of the Δv kept for errors of the estimates", 0.03, 0, 0.5, false);
    static final Parameter WIDTH = width(30);

    static Parameter width(int usual) {
        return new Parameter("width", "Partial missions kept at each level of the beam search", usual, 1, 1000, true);
    }

    /** Where legs are long, the default price of a day makes the longest leg's days as dear as they are in GTOC9. */
    static Tuning of(SearchRun run, double width) {
        Rules rules = run.problem().rules();
        double usualDayMps = DAY.defaultValue()
                * (run.problem().terrain().longLegs() ? Rules.KESSLER.maxLegDays() / rules.maxLegDays() : 1);
        return new Tuning(
                (int) width,
                run.options().parameters().getOrDefault(DAY.name(), usualDayMps),
                run.parameter(LEG),
                run.parameter(RESERVE));
    }

    Tuning withMoreReserve(double share) {
        return new Tuning(width, dayMps, legMps, Math.min(RESERVE.max(), reserve + share));
    }
}
