package kessler.motion.earth;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import kessler.motion.Atmosphere;
import kessler.orbits.Earth;
import kessler.orbits.SolarActivity;

/** How orbits sink over decades: by the drag of the ephemeris, in air that is averaged over a solar cycle. */
public final class MeanDecay {
    private static final Map<SolarActivity, MeanDecay> KNOWN = new ConcurrentHashMap<>();
    private static final double CYCLE_DAYS = 11 * 365.2425;
    private static final int DATES = 44;
    private static final double FIRST_MIDMONTH_MJD2000 = 7320;
    private static final double ROW_M = 10_000;
    private static final int ROWS = 201;

    /** A step lowers the perigee by at most this, and the apogee by at most this and a share of its lead. */
    private static final double STEP_FALL_M = 10_000;

    private static final double STEP_LEAD_SHARE = 0.2;
    private static final double YEAR_S = 365.25 * Earth.DAY_S;

    private final double[] logDensities;

    /** An orbit's least and greatest heights, so many years from the start. */
    public record Place(double years, double perigeeM, double apogeeM) {
        public boolean isDown() {
            return perigeeM <= Drag.REENTRY_ALTITUDE_M;
        }
    }

    private record Fall(double perigeeMPerYear, double apogeeMPerYear) {
        Place from(Place place, double years) {
            double perigeeM = place.perigeeM - perigeeMPerYear * (years - place.years);
            return new Place(
                    years, perigeeM, Math.max(perigeeM, place.apogeeM - apogeeMPerYear * (years - place.years)));
        }
    }

    private MeanDecay(SolarActivity activity) {
        Atmosphere air = new EarthAtmosphere(List.of(), activity);
        logDensities = IntStream.range(0, ROWS)
                .mapToDouble(row -> Math.log(IntStream.range(0, DATES)
                                .mapToDouble(date -> air.densityKgPerM3(
                                        row * ROW_M, FIRST_MIDMONTH_MJD2000 + CYCLE_DAYS * date / DATES))
                                .sum()
                        / DATES))
                .toArray();
    }

    public static MeanDecay of(SolarActivity activity) {
        return KNOWN.computeIfAbsent(activity, MeanDecay::new);
    }

    /** The place one step of the midpoint rule later, and no later than the limit. */
    public Place next(Place from, double areaM2PerKg, double limitYears) {
        Drag drag =
                new Drag((altitudeM, epoch) -> densityKgPerM3(altitudeM), Atmosphere.DRAG_COEFFICIENT * areaM2PerKg);
        Fall first = fall(from, drag);
        double stepYears = Math.min(
                STEP_FALL_M / Math.abs(first.perigeeMPerYear),
                (STEP_FALL_M + STEP_LEAD_SHARE * (from.apogeeM - from.perigeeM)) / Math.abs(first.apogeeMPerYear));
        double years = Math.min(limitYears, Math.nextUp(from.years + stepYears));
        return fall(first.from(from, (from.years + years) / 2), drag).from(from, years);
    }

    private static Fall fall(Place place, Drag drag) {
        double axisM = Earth.RADIUS_M + (place.perigeeM + place.apogeeM) / 2;
        double eccentricity = (place.apogeeM - place.perigeeM) / (2 * axisM);
        Drag.Decay decay = drag.at(0, axisM, eccentricity);
        double swingMps = axisM * decay.eccentricityPerS() + eccentricity * decay.axisMps();
        return new Fall(YEAR_S * (swingMps - decay.axisMps()), -YEAR_S * (swingMps + decay.axisMps()));
    }

    private double densityKgPerM3(double altitudeM) {
        double position = Math.max(0, altitudeM / ROW_M);
        int row = Math.min((int) position, ROWS - 2);
        return Math.exp(logDensities[row] + (position - row) * (logDensities[row + 1] - logDensities[row]));
    }
}
