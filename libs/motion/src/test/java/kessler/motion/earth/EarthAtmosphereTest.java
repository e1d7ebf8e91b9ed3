package kessler.motion.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import kessler.motion.Atmosphere;
import kessler.orbits.Epochs;
import kessler.orbits.SolarActivity;
import kessler.orbits.SolarMonth;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EarthAtmosphereTest {
    private static final int POINTS = 150;

    /** A spiral of points that covers the sphere evenly. */
    private static final List<Vector3D> GLOBE = IntStream.range(0, POINTS)
            .mapToObj(point ->
                    new Vector3D(point * Math.PI * (3 - Math.sqrt(5)), Math.asin((2.0 * point + 1) / POINTS - 1)))
            .toList();

    @ParameterizedTest
    @CsvSource({"2030-07, 70, 5", "2031-10, 150, 12", "2032-01, 240, 25"})
    void theTableIsOrekitsModelAveragedOverTheGlobe(YearMonth month, double f107Sfu, double ap) {
        SolarMonth weather = new SolarMonth(month, f107Sfu, ap);
        Atmosphere atmosphere = new EarthAtmosphere(List.of(weather), SolarActivity.MEAN);
        DensityProfile.Conditions conditions = DensityProfile.Conditions.of(weather);
        for (double altitudeM : new double[] {195e3, 335e3, 435e3, 535e3, 645e3, 765e3, 885e3, 1300e3}) {
            assertThat(atmosphere.densityKgPerM3(altitudeM, Epochs.parse(month + "-16T12:00")))
                    .isCloseTo(
                            DensityProfile.meanDensityKgPerM3(conditions.model(), conditions.noon(), altitudeM, GLOBE),
                            withinPercentage(8));
        }
    }

    @Test
    void withNoTableTheDensityFollowsTheSolarCycle() {
        Atmosphere atmosphere = new EarthAtmosphere(List.of(), SolarActivity.MEAN);
        double quiet = atmosphere.densityKgPerM3(400e3, Epochs.parse("2031-01-15"));
        double active = atmosphere.densityKgPerM3(400e3, Epochs.parse("2035-04-15"));

        assertThat(quiet).isBetween(3e-13, 1.2e-12);
        assertThat(active).isBetween(3e-12, 1e-11);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 400", "1000, 0", "1000, 400"})
    void theDensityFallsWithHeightUnderAnyWeather(double f107Sfu, double ap) {
        Atmosphere atmosphere =
                new EarthAtmosphere(List.of(new SolarMonth(YearMonth.of(2000, 1), f107Sfu, ap)), SolarActivity.MEAN);
        double below = atmosphere.densityKgPerM3(-1e6, 15);
        for (double altitudeM = 150e3; altitudeM < 5000e3; altitudeM += 35e3) {
            double density = atmosphere.densityKgPerM3(altitudeM, 15);
            assertThat(density).isPositive().isLessThan(below);
            below = density;
        }
    }
}
