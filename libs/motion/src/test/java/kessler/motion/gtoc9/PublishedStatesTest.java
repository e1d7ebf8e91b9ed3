package kessler.motion.gtoc9;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import kessler.orbits.Catalogue;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.testing.Shared;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;

class PublishedStatesTest {
    @Test
    void matchesThePublishedStates() throws IOException {
        Catalogue catalogue = CatalogueReader.read(Shared.officialCatalogue()).catalogue();
        List<double[]> rows = Files.readAllLines(Shared.file("data/vectors/ephemeris_test.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Pattern.compile("\\s+")
                        .splitAsStream(line)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();

        assertThat(rows).hasSize(30).allSatisfy(row -> {
            State state =
                    catalogue.get((int) row[0]).elements().driftedTo(row[1]).state();
            assertThat(state.positionM().distance(new Vector3D(row[2], row[3], row[4])))
                    .isLessThan(0.005);
            assertThat(state.velocityMps().distance(new Vector3D(row[5], row[6], row[7])))
                    .isLessThan(5e-6);
        });
    }

    @Test
    void matchesOrekitForAnyClosedOrbitEvenASingularOne() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            double e = round % 3 == 0 ? 0 : 0.95 * random.nextDouble();
            double i = round % 5 < 2 ? Math.PI * (round % 5) : Math.PI * random.nextDouble();
            double a = 7e6 + 3e7 * random.nextDouble();
            double node = 7 * random.nextDouble();
            double argument = 7 * random.nextDouble();
            double anomaly = 100 * random.nextGaussian();
            State state = new Elements(0, a, e, i, node, argument, anomaly).state();
            KeplerianOrbit orbit = new KeplerianOrbit(
                    a,
                    e,
                    i,
                    argument,
                    node,
                    anomaly,
                    PositionAngleType.MEAN,
                    Frame.getRoot(),
                    AbsoluteDate.ARBITRARY_EPOCH,
                    Earth.MU_M3_PER_S2);

            assertThat(state.positionM().distance(orbit.getPosition())).isLessThan(1e-3);
            assertThat(state.velocityMps().distance(orbit.getPVCoordinates().getVelocity()))
                    .isLessThan(1e-5);
            assertThat(state.pericentreM()).isCloseTo(a * (1 - e), within(1e-3));
        }
    }
}
