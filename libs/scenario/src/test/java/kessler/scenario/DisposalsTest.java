package kessler.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import kessler.motion.Apsides;
import kessler.motion.Atmosphere;
import kessler.motion.earth.Lifetimes;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Kit;
import kessler.orbits.files.RulesFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisposalsTest {
    private static final double EPOCH = 10_227;

    private static Scenario scenario(double massKg, double altitudeKm, String keys) {
        Debris stage = new Debris(
                1,
                "TEST R/B",
                new Elements(EPOCH, Earth.RADIUS_M + 1000 * altitudeKm, 0, 1.24, 0, 0, 0),
                DebrisProperties.of(Map.of("mass_kg", massKg, "area_m2", massKg / 100)));
        return Scenario.of(Catalogue.of(List.of(stage)), RulesFile.parse("base: chemical\n" + keys, "rules"));
    }

    @ParameterizedTest
    @CsvSource({
        "8226, 840, kit, 218.3, 864",
        "8110, 760, kit, 198.2, 774",
        "1421, 975, kit, 251.4, 209",
        "8226, 840, tow, 88.3, 363"
    })
    void aKitIsSizedForItsObjectAndOrbit(double massKg, double altitudeKm, String removal, double mps, double kitKg) {
        Kit kit =
                scenario(massKg, altitudeKm, "removal: " + removal).disposals().kit(1, EPOCH);

        assertThat(kit.deltaVMps()).isCloseTo(mps, withinPercentage(1));
        assertThat(kit.massKg()).isCloseTo(kitKg, withinPercentage(1));
    }

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void aLightObjectDecaysInTimeAndWouldNotFromMuchHigher(
            @ForAll @DoubleRange(min = 5, max = 760) double massKg,
            @ForAll @DoubleRange(min = 700, max = 1600) double altitudeKm,
            @ForAll @DoubleRange(min = 0, max = 2500) double days) {
        Scenario scenario = scenario(massKg, altitudeKm, "");
        Kit kit = scenario.disposals().kit(1, EPOCH + days);
        Apsides end = Apsides.of(scenario.orbit(1).predictedAt(EPOCH + days)).lowered(kit.deltaVMps());
        double ballisticM2PerKg = scenario.orbit(1).ballisticM2PerKg() * massKg / (massKg + kit.massKg());
        Lifetimes lifetimes = new Lifetimes(scenario.atmosphere());

        assertThat(lifetimes.days(end, ballisticM2PerKg, 1e5)).isLessThan(5 * 365.25);
        assertThat(lifetimes.days(end.withPerigee(end.perigeeM() + 20_000), ballisticM2PerKg, 1e5))
                .isGreaterThan(5 * 365.25);
    }

    /** Orekit's numerical propagator takes 1.21 times as long as the globe's mean density says. */
    @Test
    void aPolarOrbitOutlivesTheGlobesMeanDensity() {
        Atmosphere air = scenario(500, 840, "").atmosphere();
        Apsides polar = new Apsides(EPOCH, 302e3, 800e3, Math.toRadians(98.4));

        assertThat(new Lifetimes(air).days(polar, 0.05, 1e4) / new Lifetimes(globalMean(air)).days(polar, 0.05, 1e4))
                .isCloseTo(1.21, withinPercentage(8));
    }

    private static Atmosphere globalMean(Atmosphere air) {
        return new Atmosphere() {
            @Override
            public double densityKgPerM3(double altitudeM, double epochMjd2000) {
                return air.densityKgPerM3(altitudeM, epochMjd2000);
            }

            @Override
            public Atmosphere along(double inclinationRad) {
                return this;
            }
        };
    }

    @Test
    void aTowThatGoesLowEnoughNeedsNoKit() {
        assertThat(scenario(500, 840, "removal: tow").disposals().kit(1, EPOCH)).isEqualTo(Kit.NONE);
        assertThat(scenario(8226, 840, "removal: tow\ntow_perigee_km: 50")
                        .disposals()
                        .kit(1, EPOCH))
                .isEqualTo(Kit.NONE);
    }

    @Test
    void anElectricServicerLeavesAControlledReentryToAKit() {
        Apsides high = new Apsides(EPOCH, 840e3, 840e3, 1.24);
        Disposals chemical = scenario(500, 840, "").disposals();
        Disposals heavy = scenario(500, 840, "thrust_n: 0.3").disposals();
        Disposals light = scenario(500, 840, "thrust_n: 0.3\ndry_mass_kg: 600").disposals();

        assertThat(chemical.servicerGoal(high, 1200)).contains(new Disposals.Goal(50e3, false));
        assertThat(heavy.servicerGoal(high, 1200)).isEmpty();
        assertThat(heavy.ownKit(high, 1200).deltaVMps()).isCloseTo(218.3, withinPercentage(1));
        assertThat(light.servicerGoal(high, 600).orElseThrow().altitudeM()).isBetween(300e3, 600e3);
    }

    @ParameterizedTest
    @CsvSource({"400, 0", "480, 0", "520, 0.02"})
    void aLifetimeIsThatOfTheEphemeris(double perigeeKm, double eccentricity) {
        Elements orbit = new Elements(
                EPOCH, (Earth.RADIUS_M + 1000 * perigeeKm) / (1 - eccentricity), eccentricity, 1.24, 0, 0, 0);
        Scenario scenario = Scenario.of(
                Catalogue.of(List.of(new Debris(1, "", orbit))),
                RulesFile.parse("base: chemical\nmax_lifetime_years: 50", "rules"));

        assertThat(new Lifetimes(globalMean(scenario.atmosphere()))
                        .days(Apsides.of(orbit), scenario.orbit(1).ballisticM2PerKg(), 1e5))
                .isCloseTo(scenario.orbit(1).reentryMjd2000() - EPOCH, withinPercentage(1));
    }
}
