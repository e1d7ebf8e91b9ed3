package kessler.motion.earth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kessler.motion.Ephemeris;
import kessler.motion.EphemerisContract;
import kessler.motion.MeanOrbit;
import kessler.motion.Orbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarActivity;
import kessler.orbits.State;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueWriter;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarthEphemerisTest extends EphemerisContract {
    private static final double EPOCH = 9000;
    private static final Rules RULES = Rules.CHEMICAL.datedFrom(EPOCH);
    private static final DebrisProperties STAGE =
            DebrisProperties.NONE.with(Quantity.MASS_KG, 1100).with(Quantity.AREA_M2, 10);

    @Override
    protected Ephemeris ephemerisOf(Catalogue catalogue) {
        return new EarthEphemeris(catalogue, RULES);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFallThatOnlyAManoeuvreExplainsIsBelievedOnlyOfAFragment(boolean twoSets) {
        Elements elements = elements(575, 0.001, 70);
        DebrisProperties falling = twoSets
                ? DebrisProperties.NONE
                        .with(Quantity.EARLIER_EPOCH_MJD2000, EPOCH - 30)
                        .with(Quantity.EARLIER_AXIS_M, elements.semiMajorAxisM() + 60_000)
                : DebrisProperties.NONE.with(Quantity.DECAY_M_PER_DAY, 3000);
        Debris satellite = new Debris(1, "LOOKOUT 2", elements, falling);
        Debris fragment = new Debris(2, "LOOKOUT 2 DEB", elements, falling);
        Ephemeris ephemeris = ephemerisOf(Catalogue.of(List.of(satellite, fragment)));

        assertThat(ephemeris.orbitOf(fragment).reentryMjd2000()).isLessThan(EPOCH + 100);
        assertThat(ephemeris.orbitOf(satellite).predictedAt(EPOCH + 100).semiMajorAxisM())
                .isCloseTo(elements.semiMajorAxisM(), within(10_000.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 28.5, 63.4, 71, 89.99, 90, 98.5, 144, 179.99, 180})
    void theStateHasTheMeanElementsAndTheyTurnAtTheirJ2Rates(double inclinationDeg) {
        SplittableRandom random = new SplittableRandom(7);
        for (double eccentricity : new double[] {0, 0.003, 0.05}) {
            Orbit orbit = orbit(elements(1200, eccentricity, inclinationDeg), STAGE, RULES);
            double epoch = EPOCH + random.nextDouble(-300, 1000);
            boolean mirror = inclinationDeg > 150;
            MeanOrbit found = MeanOrbit.of(image(orbit.stateAt(epoch), mirror));
            MeanOrbit mean = MeanOrbit.of(image(orbit.meanAt(epoch), mirror));
            MeanOrbit later = MeanOrbit.of(image(orbit.meanAt(epoch + 0.1), mirror));

            assertThat(found.axisM()).isCloseTo(mean.axisM(), within(0.1));
            assertThat(positionM(found).distance(positionM(mean))).isLessThan(1);
            assertThat(mean.rates().nodeRadPerS() * (mirror ? -1 : 1))
                    .isCloseTo(orbit.nodeRateRadPerS(epoch), within(1e-12));
            if (Math.sin(Math.toRadians(inclinationDeg)) > 0.1) {
                assertThat(positionM(mean.drifted(0.1 * Earth.DAY_S)).distance(positionM(later)))
                        .isLessThan(20);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 51.6, 71, 82.9, 89.9, 90, 90.1, 98.5})
    void theFlownOrbitIsWithinAFewMetresASecondOfTheTrueOne(double inclinationDeg) {
        Orbit orbit = orbit(elements(800, 0.002, inclinationDeg), STAGE, RULES);
        for (double epoch = EPOCH; epoch < EPOCH + 700; epoch += 50) {
            Elements flown = orbit.meanAt(epoch);
            Elements own = orbit.predictedAt(epoch);
            double share = Math.hypot(
                    (flown.semiMajorAxisM() / own.semiMajorAxisM() - 1) / 2,
                    flown.inclinationRad() - own.inclinationRad());

            assertThat(7450 * share).isLessThan(4);
            assertThat(flown.nodeRad()).isEqualTo(own.nodeRad());
        }
    }

    @Test
    void theStateIsSmoothAcrossTheEpochAndTheKnots() {
        Orbit orbit = orbit(elements(600, 0.01, 98), STAGE, RULES);
        for (double epoch : new double[] {EPOCH - 32, EPOCH, EPOCH + 32, EPOCH + 640}) {
            double stepDays = Math.scalb(1.0, -17);
            Vector3D stepM = orbit.stateAt(epoch + stepDays)
                    .positionM()
                    .subtract(orbit.stateAt(epoch - stepDays).positionM());

            assertThat(stepM.scalarMultiply(0.5 / (stepDays * Earth.DAY_S))
                            .distance(orbit.stateAt(epoch).velocityMps()))
                    .isLessThan(0.5);
        }
    }

    /** The Sun tilts an orbit that keeps 45° ahead of it by some 0.047° a year, and its tide adds a sixth. */
    @Test
    void theInclinationOfASunSynchronousOrbitDrifts() {
        double sunRad = Math.toRadians(279.967 + 0.98564736 * EPOCH);
        Elements start =
                new Elements(EPOCH, Earth.RADIUS_M + 800e3, 0, Math.toRadians(98.6), sunRad + Math.PI / 4, 0, 0);
        Elements later = orbit(start, STAGE, RULES).predictedAt(EPOCH + 365);

        assertThat(Math.toDegrees(later.inclinationRad() - start.inclinationRad()))
                .isCloseTo(0.055, within(0.01));
    }

    @Test
    void aCircularOrbitFallsAsTheFormulaSaysOfItsMassAndArea() {
        Elements start = elements(700, 0, 71);
        double densityKgPerM3 = new EarthAtmosphere(List.of(), SolarActivity.MEAN).densityKgPerM3(700e3, EPOCH + 16);
        double fallM =
                0.02 * densityKgPerM3 * Math.sqrt(Earth.MU_M3_PER_S2 * start.semiMajorAxisM()) * 32 * Earth.DAY_S;

        assertThat(fallM(start, STAGE, RULES, 32)).isCloseTo(fallM, withinPercentage(5));
    }

    @Test
    void anEccentricOrbitLosesItsApogeeFirst() {
        Elements start = elements(1000, 0.08, 65);
        Elements later = orbit(start, STAGE, RULES).predictedAt(EPOCH + 365);
        double perigeeFallM = perigeeM(start) - perigeeM(later);

        assertThat(perigeeFallM).isPositive().isLessThan(0.1 * (start.semiMajorAxisM() - later.semiMajorAxisM()));
    }

    @Test
    void theObservedDecayCountsWithinWhatMassAndAreaAllow() {
        Elements start = elements(700, 0, 71);
        double byShapeM = fallM(start, STAGE, RULES, 32);

        assertThat(fallM(start, DebrisProperties.NONE.with(Quantity.DECAY_M_PER_DAY, 10), RULES, 32))
                .isCloseTo(320, withinPercentage(20));
        assertThat(fallM(start, STAGE.with(Quantity.DECAY_M_PER_DAY, 5000), RULES, 32))
                .isCloseTo(2 * byShapeM, withinPercentage(2));
        assertThat(fallM(start, STAGE.with(Quantity.DECAY_M_PER_DAY, -3), RULES, 32))
                .isEqualTo(byShapeM);
    }

    @ParameterizedTest
    @ValueSource(doubles = {900, 20_000, 250_000})
    void goingBackItMeetsTheEarlierSet(double fallM) {
        Elements start = elements(fallM > 1e5 ? 350 : 650, 0.001, 71);
        DebrisProperties seen = DebrisProperties.NONE
                .with(Quantity.EARLIER_EPOCH_MJD2000, EPOCH - 640)
                .with(Quantity.EARLIER_AXIS_M, start.semiMajorAxisM() + fallM);

        assertThat(-fallM(start, seen, RULES, -640)).isCloseTo(fallM, withinPercentage(1));
    }

    @Test
    void aStrongerCycleBringsMoreDragToTheSameObservedDecay() {
        Elements start = elements(700, 0, 71);
        DebrisProperties seen = DebrisProperties.NONE.with(Quantity.DECAY_M_PER_DAY, 10);
        List<Double> fallsM = List.of(SolarActivity.values()).stream()
                .map(activity ->
                        RULES.toBuilder().set(RuleKey.SOLAR_ACTIVITY, activity).build())
                .map(rules -> fallM(start, seen, rules, 700))
                .toList();

        assertThat(fallsM.get(1)).isBetween(1.5 * fallsM.get(0), fallsM.get(2) / 1.5);
    }

    @Test
    void aLowObjectReentersAndItsElementsStayFinite() {
        Orbit low = orbit(elements(350, 0.001, 51.6), STAGE, RULES);

        assertThat(low.reentryMjd2000() - EPOCH).isBetween(15.0, 120.0);
        assertThat(low.stateAt(EPOCH + 2000).positionM().getNorm() - Earth.RADIUS_M)
                .isBetween(100e3, 160e3);
        assertThat(orbit(elements(100, 0, 51.6), STAGE, RULES).reentryMjd2000()).isEqualTo(EPOCH);
        assertThat(orbit(elements(850, 0, 71), STAGE, RULES).reentryMjd2000()).isInfinite();
    }

    @Test
    void anyOrbitThatATableCanHoldStaysFinite() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 60; round++) {
            Elements start = elements(
                    Math.pow(10, random.nextDouble(1, 5.5)),
                    random.nextBoolean() ? 0 : random.nextDouble(0.8),
                    random.nextDouble(180));
            DebrisProperties seen = DebrisProperties.NONE
                    .with(Quantity.DECAY_M_PER_DAY, Math.pow(10, random.nextDouble(-3, 7)))
                    .with(Quantity.EARLIER_EPOCH_MJD2000, EPOCH - 100)
                    .with(Quantity.EARLIER_AXIS_M, start.semiMajorAxisM() + random.nextDouble(-1e5, 1e5));
            Orbit orbit = orbit(start, seen, RULES);
            for (double days : new double[] {-100, 0, 100}) {
                assertThat(orbit.meanAt(EPOCH + days).state().positionM().getNorm())
                        .isFinite();
                assertThat(orbit.predictedAt(EPOCH + days).state().positionM().getNorm())
                        .isFinite();
            }
        }
    }

    @Test
    void threadsAndARoundTripThroughTheCsvChangeNothing() {
        Debris debris = new Debris(5, "STAGE", elements(750, 0.002, 98.3));
        DebrisProperties seen = STAGE.with(
                        Quantity.SGP4_AXIS_M, debris.elements().semiMajorAxisM() - 6123.456789)
                .with(Quantity.DECAY_M_PER_DAY, Math.PI)
                .with(Quantity.EARLIER_EPOCH_MJD2000, EPOCH - 1000 / 3.0)
                .with(Quantity.EARLIER_AXIS_M, debris.elements().semiMajorAxisM() - 5000.1);
        Catalogue catalogue = Catalogue.of(List.of(debris), Map.of(5, seen));
        Catalogue reread = CatalogueReader.read(
                        CatalogueWriter.withNames(catalogue).getBytes(UTF_8), "saved")
                .catalogue();
        Ephemeris one = ephemerisOf(catalogue);
        Ephemeris other = ephemerisOf(reread);

        assertThat(reread).isEqualTo(catalogue).isNotEqualTo(catalogue.withoutProperties());
        assertThat(one.orbitOf(debris).predictedAt(EPOCH).semiMajorAxisM())
                .isEqualTo(seen.get(Quantity.SGP4_AXIS_M).orElseThrow());
        assertThat(IntStream.range(-50, 200)
                        .parallel()
                        .mapToObj(step -> other.orbitOf(debris).stateAt(EPOCH + 9.7 * step))
                        .toList())
                .isEqualTo(IntStream.range(-50, 200)
                        .mapToObj(step -> one.orbitOf(debris).stateAt(EPOCH + 9.7 * step))
                        .toList());
    }

    private static Elements elements(double altitudeKm, double eccentricity, double inclinationDeg) {
        return new Elements(
                EPOCH, Earth.RADIUS_M + 1000 * altitudeKm, eccentricity, Math.toRadians(inclinationDeg), 1, 2, 3);
    }

    private static Orbit orbit(Elements elements, DebrisProperties properties, Rules rules) {
        Debris debris = new Debris(1, "", elements);
        return new EarthEphemeris(Catalogue.of(List.of(debris), Map.of(1, properties)), rules).orbitOf(debris);
    }

    private static double fallM(Elements start, DebrisProperties properties, Rules rules, double days) {
        return start.semiMajorAxisM()
                - orbit(start, properties, rules).predictedAt(EPOCH + days).semiMajorAxisM();
    }

    private static double perigeeM(Elements elements) {
        return elements.semiMajorAxisM() * (1 - elements.eccentricity());
    }

    private static Vector3D positionM(MeanOrbit orbit) {
        return orbit.elements(0).state().positionM();
    }

    private static State image(State state, boolean mirror) {
        Vector3D r = state.positionM();
        Vector3D v = state.velocityMps();
        return mirror
                ? new State(new Vector3D(r.getX(), -r.getY(), r.getZ()), new Vector3D(v.getX(), -v.getY(), v.getZ()))
                : state;
    }

    private static Elements image(Elements mean, boolean mirror) {
        return mirror
                ? new Elements(
                        mean.epochMjd2000(),
                        mean.semiMajorAxisM(),
                        mean.eccentricity(),
                        Math.PI - mean.inclinationRad(),
                        -mean.nodeRad(),
                        mean.pericentreArgumentRad(),
                        mean.meanAnomalyRad())
                : mean;
    }
}
