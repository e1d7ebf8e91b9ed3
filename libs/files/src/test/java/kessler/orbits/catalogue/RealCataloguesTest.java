package kessler.orbits.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.testing.Shared;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;

class RealCataloguesTest {
    /** B*, in inverse Earth radii. */
    private static final double LOW_DRAG = 1e-4;

    @ParameterizedTest
    @CsvSource({
        "fengyun-1c-debris.txt, TLE, 1918, 25730, FENGYUN 1C",
        "visual.txt, TLE, 151, 694, ATLAS CENTAUR 2",
        "iridium-33-debris.csv, OMM_CSV, 121, 24946, IRIDIUM 33",
        "cosmos-2251-debris.json, OMM_JSON, 585, 22675, COSMOS 2251",
        "tles50.json, OMM_JSON, 50, 7594, SL-8 R/B",
        "omm1_ct.kvn, OMM_KVN, 1, 45018, NUSAT-8 (MARIE)",
        "omm1_st.kvn, OMM_KVN, 1, 45018, NUSAT-8 (MARIE)"
    })
    void loadsEveryObjectWithItsNameAndNumber(String file, CatalogueFormat format, int count, int id, String name) {
        CatalogueReading reading = CatalogueReader.read(Shared.file("data/catalogues/" + file));
        Catalogue catalogue = reading.catalogue();

        assertThat(reading.format()).isEqualTo(format);
        assertThat(reading.setAside()).isEmpty();
        assertThat(catalogue.size()).isEqualTo(count);
        assertThat(catalogue.get(id).name()).isEqualTo(name);
        assertThat(Readings.read(CatalogueWriter.withNames(catalogue)).catalogue())
                .isEqualTo(catalogue);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Debris.txt", "debris_data.txt"})
    void readsOtherSpellingsOfTheOfficialCatalogue(String file) {
        Catalogue official = CatalogueReader.read(Shared.officialCatalogue()).catalogue();
        List<Debris> spelled = CatalogueReader.read(Shared.file("data/debris-spellings/" + file))
                .catalogue()
                .debris();

        assertThat(spelled)
                .hasSize(123)
                .allSatisfy(debris -> assertThat(debris.elements()
                                .driftedTo(25000)
                                .state()
                                .positionM()
                                .distance(official.get(debris.id())
                                        .elements()
                                        .driftedTo(25000)
                                        .state()
                                        .positionM()))
                        .isLessThan(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fengyun-1c-debris.txt", "visual.txt"})
    void theNodeFollowsSgp4ForAYear(String name) throws IOException {
        Path file = Shared.file("data/catalogues/" + name);
        Catalogue catalogue = CatalogueReader.read(file).catalogue();
        List<String> lines = Files.readAllLines(file);
        DoubleSummaryStatistics errorsDeg = new DoubleSummaryStatistics();
        for (int line = 0; line + 2 < lines.size(); line += 3) {
            TLE tle = new TLE(lines.get(line + 1), lines.get(line + 2), Sgp4Elements.CLOCK);
            Elements elements = catalogue.get(tle.getSatelliteNumber()).elements();
            boolean high = elements.semiMajorAxisM() * (1 - elements.eccentricity()) > Earth.RADIUS_M + 600e3;
            if (high && Math.abs(tle.getBStar()) < LOW_DRAG) {
                errorsDeg.accept(worstNodeErrorDeg(tle, elements));
            }
        }

        System.out.println(name + ": node against SGP4, degrees: " + errorsDeg);
        assertThat(errorsDeg.getCount()).isPositive();
        assertThat(errorsDeg.getMax()).isLessThan(0.5);
    }

    private static double worstNodeErrorDeg(TLE tle, Elements elements) {
        TLEPropagator sgp4 = TLEPropagator.selectExtrapolator(tle, Frame.getRoot());
        double worstRad = 0;
        for (int day = 0; day <= 365; day += 5) {
            Vector3D pole = sgp4.getPVCoordinates(tle.getDate().shiftedBy(day * Earth.DAY_S))
                    .getMomentum();
            double oursRad = elements.driftedTo(elements.epochMjd2000() + day).nodeRad();
            double errorRad = MathUtils.normalizeAngle(Math.atan2(pole.getX(), -pole.getY()) - oursRad, 0);
            worstRad = Math.max(worstRad, Math.abs(errorRad));
        }
        return Math.toDegrees(worstRad);
    }
}
