package kessler.orbits.catalogue;

import static kessler.orbits.catalogue.Readings.assertRefused;
import static kessler.orbits.catalogue.Readings.read;
import static kessler.orbits.catalogue.Samples.tle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One made-up object in every notation. */
class TrackingFormatsTest {
    private static final String TLE = tle("40001", "25032.50000000");
    private static final Map<String, String> FIELDS = fields(
            "OBJECT_NAME=TEST DEB [A]",
            "OBJECT_ID=",
            "EPOCH=2025-02-01T12:00:00.000000",
            "MEAN_MOTION=14.25",
            "ECCENTRICITY=.15E-2",
            "INCLINATION=98.5",
            "RA_OF_ASC_NODE=108.25",
            "ARG_OF_PERICENTER=201.5",
            "MEAN_ANOMALY=88.125",
            "NORAD_CAT_ID=40001");
    private static final String KVN =
            "CCSDS_OMM_VERS = 2.0\nCOMMENT a = b\n" + join((key, value) -> key + " = " + value, "\n");
    private static final String JSON = "{" + join((key, value) -> '"' + key + "\": \"" + value + '"', ",\n") + "}";
    private static final String CSV = join((key, value) -> key, ",") + "\n" + join((key, value) -> value, ",");
    private static final String XML = "<omm id=\"CCSDS_OMM_VERS\"><body><segment>\n"
            + join((key, value) -> "<" + key + ">" + value + "</" + key + ">", "\n") + "</segment></body></omm>";

    static Stream<Arguments> notations() {
        return Stream.of(
                Arguments.of(CatalogueFormat.TLE, "TEST DEB [A]   \r\n" + TLE.replace("\n", "\r\n")),
                Arguments.of(CatalogueFormat.TLE, "My objects\n\n0 TEST DEB [A]\n" + TLE),
                Arguments.of(CatalogueFormat.OMM_KVN, KVN),
                Arguments.of(
                        CatalogueFormat.OMM_KVN,
                        KVN.replace("98.5", "98.5 [deg]").replace("02-01T", "032T")),
                Arguments.of(CatalogueFormat.OMM_JSON, JSON),
                Arguments.of(
                        CatalogueFormat.OMM_JSON,
                        "[" + JSON.replace("\"14.25\"", "14.25").replace("000000", "0Z") + "]"),
                Arguments.of(CatalogueFormat.OMM_CSV, CSV),
                Arguments.of(
                        CatalogueFormat.OMM_CSV,
                        "Title\n" + CSV.replace(',', ';').replace('.', ',')),
                Arguments.of(CatalogueFormat.OMM_XML, XML),
                Arguments.of(
                        CatalogueFormat.OMM_XML,
                        "<?xml version=\"1.0\"?>\n<ndm xmlns=\"urn:ccsds\">" + XML + "</ndm>"));
    }

    @ParameterizedTest
    @MethodSource("notations")
    void readsTheSameObjectFromEach(CatalogueFormat format, String text) {
        CatalogueReading reading = read(text);
        Debris debris = reading.catalogue().get(40001);

        assertThat(reading.format()).isEqualTo(format);
        assertThat(debris.name()).isEqualTo("TEST DEB [A]");
        double axisM = read(TLE).catalogue().get(40001).elements().semiMajorAxisM();
        assertThat(axisM).isCloseTo(7_187_000, withinPercentage(0.1));
        assertThat(debris.elements())
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) <= 1e-13 * Math.abs(other), Double.class)
                .isEqualTo(new Elements(
                        9163.5,
                        axisM,
                        0.0015,
                        Math.toRadians(98.5),
                        Math.toRadians(108.25),
                        Math.toRadians(201.5),
                        Math.toRadians(88.125)));
    }

    @Test
    void readsEveryKindOfCatalogueNumber() {
        String tles = tle("    5", "25032.50000000") + tle("A0001", "25032.50000000");

        assertThat(read(tles).catalogue().debris()).extracting(Debris::id).containsExactly(5, 100_001);
        assertThat(read(JSON.replace("40001", "799500001")).catalogue().find(799_500_001))
                .isPresent();
    }

    @Test
    void keepsTheNewestOfARepeatedObject() {
        CatalogueReading reading = read(TLE + tle("40001", "25034.50000000") + TLE);

        assertThat(reading.catalogue().get(40001).elements().epochMjd2000()).isEqualTo(9165.5);
        assertThat(reading.setAside())
                .hasSize(2)
                .allMatch(object -> object.reason().startsWith("a repeat"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14.25       | 1.0027                                | its period is 225 minutes or more
            .15E-2      | 0.2                                   | its perigee is inside the Earth
            OBJECT_ID = | MEAN_ELEMENT_THEORY = DSST            | its MEAN_ELEMENT_THEORY is "DSST"
            OBJECT_ID = | TIME_SYSTEM = TAI                     | its TIME_SYSTEM is "TAI"
            OBJECT_ID = | EPHEMERIS_TYPE = 4                    | its elements are for SGP4-XP
            OBJECT_ID = | USER_DEFINED_DECAY_DATE = 2025-03-01  | it decayed on 2025-03-01
            """)
    void setsAsideWhatTheModelCannotFollow(String usual, String odd, String reason) {
        CatalogueReading reading = read(KVN + "\n" + KVN.replace("40001", "7").replace(usual, odd));

        assertThat(reading.catalogue().debris()).extracting(Debris::id).containsExactly(40001);
        assertThat(reading.setAside()).singleElement().satisfies(object -> {
            assertThat(object.id()).isEqualTo(7);
            assertThat(object.reason()).startsWith(reason);
        });
    }

    @Test
    void refusesDamagedFilesAtTheLine() {
        assertRefused("A\n" + TLE.replace("98.5", "98.6"), "line 2", "damaged", "checksum");
        assertRefused(TLE + "B\n" + TLE.substring(0, 100), "line 5", "30 characters");
        assertRefused(TLE + TLE.substring(0, 70), "line 3", "no second line");
        assertRefused(TLE + TLE.substring(70), "line 3", "no first line");
        assertRefused(TLE + "LOST\nNEXT\n" + TLE, "line 4", "LOST");
        assertRefused(KVN.replace("98.5", "1.72 [rad]"), "line 8", "INCLINATION is in \"rad\"");
        assertRefused(KVN.replace("98.5", "NaN"), "line 8", "is not a number");
        assertRefused(CSV.replace("2025-02-01T", "2/1/2025 "), "line 2", "year first");
        assertRefused(JSON.replace("MEAN_MOTION", "N"), "has no MEAN_MOTION");
        assertRefused("[" + JSON, "line 10", "JSON is broken");
        assertRefused("{\"error\": \"You must be logged in\"}", "You must be logged in");
        assertRefused("[".repeat(5000), "JSON is broken");
        assertRefused("<html><body>403</body></html>", "web page");
        assertRefused("<ndm>" + "<a>".repeat(5000), "nested over 20");
    }

    @Test
    void resolvesNoEntity(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("name.txt"), "FROM A FILE");
        String doctype = "<!DOCTYPE omm [<!ENTITY name SYSTEM \"" + file.toUri() + "\">]>";

        assertRefused(doctype + XML.replace("TEST DEB [A]", "&name;"), "DOCTYPE");
    }

    private static Map<String, String> fields(String... pairs) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String pair : pairs) {
            fields.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return fields;
    }

    private static String join(BiFunction<String, String, String> field, String separator) {
        return FIELDS.entrySet().stream()
                .map(entry -> field.apply(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(separator));
    }
}
