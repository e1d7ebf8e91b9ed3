package kessler.transfers.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import kessler.motion.Ephemeris;
import kessler.motion.MeanOrbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.ObjectsTable;
import kessler.orbits.catalogue.SpaceWeatherFile;
import kessler.scenario.Scenario;
import kessler.testing.Shared;
import kessler.transfers.model.Cluster;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeErrorsTest {
    private static final Catalogue ONE = Cluster.of(3, 1);
    private static final Debris DEBRIS = ONE.get(0);
    private static final Ephemeris PREDICTED = Scenario.of(ONE, Rules.CHEMICAL).ephemeris();
    private static final double TWO_YEARS_ON = Cluster.EPOCH + 730.5;

    @Test
    void errorsHaveTheirSizeAndEitherSign() {
        double[] errorsDeg = new SplittableRandom(1)
                .longs(10_000)
                .mapToDouble(seed -> errorDeg(seed, TWO_YEARS_ON))
                .toArray();
        double[] sizesDeg = Arrays.stream(errorsDeg).map(Math::abs).sorted().toArray();

        assertThat(sizesDeg[5000]).isCloseTo(NodeErrors.Size.of(DEBRIS).medianDeg(), withinPercentage(6));
        assertThat(sizesDeg[9000]).isCloseTo(NodeErrors.Size.of(DEBRIS).p90Deg(), withinPercentage(8));
        assertThat(Arrays.stream(errorsDeg).filter(error -> error > 0).count()).isBetween(4800L, 5200L);
    }

    @Test
    void anErrorStartsAtTheEpochAndGrows() {
        assertThat(errorDeg(5, Cluster.EPOCH)).isZero();
        assertThat(errorDeg(5, Cluster.EPOCH + 3 * 730.5) / errorDeg(5, TWO_YEARS_ON))
                .isGreaterThan(3);
    }

    @Test
    void theStateTurnsAboutThePole() {
        Rotation turn = new Rotation(
                Vector3D.PLUS_K, Math.toRadians(errorDeg(5, TWO_YEARS_ON)), RotationConvention.VECTOR_OPERATOR);
        Vector3D predictedM = PREDICTED.orbitOf(DEBRIS).stateAt(TWO_YEARS_ON).positionM();
        Vector3D sampledM = new NodeErrors(PREDICTED, 5)
                .orbitOf(DEBRIS)
                .stateAt(TWO_YEARS_ON)
                .positionM();

        assertThat(sampledM.distance(turn.applyTo(predictedM))).isLessThan(sampledM.distance(predictedM) / 100);
    }

    @ParameterizedTest
    @CsvSource({"intact, R/B", "fragments, DEB"})
    void theSizesAreThoseOfTwoYearsOfRealPredictions(String kind, String namePart) {
        Catalogue earlier = ObjectsTable.read(Shared.file("data/history/masses.csv"))
                .joinTo(CatalogueReader.read(Shared.file("data/history/" + kind + "-2021-09-30.tle")))
                .catalogue();
        Scenario scenario = Scenario.of(
                earlier,
                Rules.CHEMICAL.toBuilder()
                        .set(
                                RuleKey.SPACE_WEATHER,
                                SpaceWeatherFile.read(Shared.file("data/history/space-weather.csv")))
                        .build());
        Map<NodeErrors.Size, List<Double>> errorsDeg = new HashMap<>();
        for (Debris seen : CatalogueReader.read(Shared.file("data/history/" + kind + "-2023-10-09.tle"))
                .catalogue()
                .debris()) {
            earlier.find(seen.id())
                    .filter(debris -> debris.name().contains(namePart))
                    .ifPresent(debris -> {
                        double predictedRad = scenario.orbit(debris.id())
                                .predictedAt(seen.elements().epochMjd2000())
                                .nodeRad();
                        errorsDeg
                                .computeIfAbsent(NodeErrors.Size.of(debris), size -> new ArrayList<>())
                                .add(Math.toDegrees(Math.abs(MeanOrbit.wrapRad(
                                        predictedRad - seen.elements().nodeRad()))));
                    });
        }

        assertThat(errorsDeg).hasSize(3).allSatisfy((size, errors) -> {
            List<Double> sorted = errors.stream().sorted().toList();
            assertThat(size.medianDeg()).isCloseTo(sorted.get(sorted.size() / 2), withinPercentage(20));
            assertThat(size.p90Deg()).isCloseTo(sorted.get(sorted.size() * 9 / 10), withinPercentage(20));
        });
    }

    private static double errorDeg(long seed, double epochMjd2000) {
        return Math.toDegrees(new NodeErrors(PREDICTED, seed)
                        .orbitOf(DEBRIS)
                        .meanAt(epochMjd2000)
                        .nodeRad()
                - PREDICTED.orbitOf(DEBRIS).meanAt(epochMjd2000).nodeRad());
    }
}
