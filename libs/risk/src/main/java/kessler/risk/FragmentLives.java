package kessler.risk;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import kessler.motion.earth.MeanDecay;
import kessler.orbits.SolarActivity;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * How long a collision's fragments stay up. Each starts on a circle at the collision's height. Their areas to mass are
 * log-normal about 0.1 m²/kg, ten times an intact object's, with a deviation of half a decade.
 */
final class FragmentLives {
    static final double MOST_YEARS = 100;
    private static final double MEDIAN_M2_PER_KG = 0.1;
    private static final double DEVIATION_DECADES = 0.5;
    private static final int KINDS = 200;
    private static final Map<SolarActivity, FragmentLives> KNOWN = new ConcurrentHashMap<>();

    /** By shell, and then by equally likely kinds of fragment. */
    private final double[][] years = new double[Shells.COUNT][];

    private final double[] meanYears = new double[Shells.COUNT];

    private FragmentLives(SolarActivity activity) {
        NormalDistribution decades = new NormalDistribution(0, DEVIATION_DECADES);
        double[] factors = IntStream.range(0, KINDS)
                .mapToDouble(kind -> Math.pow(10, decades.inverseCumulativeProbability((kind + 0.5) / KINDS)))
                .toArray();
        for (int shell = 0; shell < Shells.COUNT; shell++) {
            MeanDecay.Place place = new MeanDecay.Place(0, Shells.heightM(shell), Shells.heightM(shell));
            while (!place.isDown()) {
                place = MeanDecay.of(activity).next(place, MEDIAN_M2_PER_KG, Double.MAX_VALUE);
            }
            double medianYears = place.years();
            years[shell] = Arrays.stream(factors)
                    .map(factor -> Math.min(MOST_YEARS, factor * medianYears))
                    .toArray();
            meanYears[shell] = Arrays.stream(years[shell]).sum() / KINDS;
        }
    }

    static FragmentLives of(SolarActivity activity) {
        return KNOWN.computeIfAbsent(activity, FragmentLives::new);
    }

    double meanYears(int shell) {
        return meanYears[shell];
    }

    /** The shell whose fragments stay up this long, on average. */
    int shellOf(double lifeYears) {
        int found = Arrays.binarySearch(meanYears, lifeYears);
        int above = Math.max(1, Math.min(Shells.COUNT - 1, found < 0 ? -found - 1 : found));
        return meanYears[above] - lifeYears < lifeYears - meanYears[above - 1] ? above : above - 1;
    }

    /** How many are still up in this year, of one fragment a year that was made between the other two. */
    double upIn(double year, int shell, double fromYear, double toYear) {
        double sum = 0;
        for (double life : years[shell]) {
            sum += Math.max(0, Math.min(year, toYear) - Math.max(fromYear, year - life));
        }
        return sum / KINDS;
    }
}
