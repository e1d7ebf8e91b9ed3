package kessler.motion.earth;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import kessler.motion.Atmosphere;
import kessler.orbits.SolarActivity;
import kessler.orbits.SolarMonth;

/** The global mean density, interpolated between the middles of months. A month is worked out when first needed. */
public final class EarthAtmosphere implements Atmosphere {
    private static final YearMonth FIRST_MONTH = YearMonth.of(1950, 1);
    private static final double FIRST_MJD2000 = -18_262;
    private static final int MONTHS = 12 * 260;
    private static final double MONTH_DAYS = 365.2425 / 12;

    private final Map<YearMonth, SolarMonth> table = new HashMap<>();
    private final SolarActivity activity;
    private final AtomicReferenceArray<DensityProfile> profiles = new AtomicReferenceArray<>(MONTHS);

    /** The atmosphere under this space weather, and under a solar cycle of this strength in the months that it lacks or forecasts. */
    public EarthAtmosphere(List<SolarMonth> spaceWeather, SolarActivity activity) {
        spaceWeather.forEach(month -> table.put(month.month(), month.under(activity)));
        this.activity = activity;
    }

    @Override
    public double densityKgPerM3(double altitudeM, double epochMjd2000) {
        double position = Math.max(0, Math.min(MONTHS - 1, (epochMjd2000 - FIRST_MJD2000) / MONTH_DAYS - 0.5));
        int month = Math.min((int) position, MONTHS - 2);
        double before = profile(month).logDensityAt(altitudeM);
        double after = profile(month + 1).logDensityAt(altitudeM);
        return Math.exp(before + (position - month) * (after - before));
    }

    private DensityProfile profile(int index) {
        DensityProfile profile = profiles.get(index);
        if (profile == null) {
            YearMonth month = FIRST_MONTH.plusMonths(index);
            SolarMonth given = table.get(month);
            profile = DensityProfile.of(given != null ? given : SolarCycle.of(month, activity));
            profiles.set(index, profile);
        }
        return profile;
    }
}
