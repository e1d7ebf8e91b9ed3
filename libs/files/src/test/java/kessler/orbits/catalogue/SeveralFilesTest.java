package kessler.orbits.catalogue;

import static kessler.orbits.catalogue.Readings.read;
import static kessler.orbits.catalogue.Samples.TABLE;
import static kessler.orbits.catalogue.Samples.gzip;
import static kessler.orbits.catalogue.Samples.json;
import static kessler.orbits.catalogue.Samples.tle;
import static kessler.orbits.catalogue.Samples.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as they come: packed, in any charset, and several at once. */
class SeveralFilesTest {
    private static final String NEW = tle("50001", "25032.50000000");
    private static final String YEAR_OLD = tle("50001", "24030.50000000", "14.24000000");

    @Test
    void readsGzipAndZipAsTheirContent() {
        assertThat(packed(gzip(TABLE, 1))).isEqualTo(read(TABLE));
        assertThat(packed(zip("data/", "", "data/a.csv", TABLE, "__MACOSX/._a.csv", "\0\0", "README.txt", "Hello")))
                .isEqualTo(read(TABLE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsEveryCharsetUpToTheLastLetter(String charset) {
        String table = "id,epoch,a_km,e,i_deg,raan_deg,argp_deg,M_deg,name\r\n7,2029-05-04,7200,0.01,71,40,50,60,Fusée";

        assertThat(packed(table.getBytes(Charset.forName(charset))).get(7).name())
                .isEqualTo("Fusée");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Космос", "SL–8", "長征", "Ā", "一", "€"})
    void utf16BeyondLatin1IsReadWithItsMarkOrWithout(String name) {
        String table =
                "id,epoch,a_km,e,i_deg,raan_deg,argp_deg,M_deg,name\n7,2029-05-04,7200,0.01,71,40,50,60," + name + "\n";

        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(packed(("\uFEFF" + table).getBytes(charset)).get(7).name())
                    .isEqualTo(name);
            assertThat(packed(table.getBytes(charset)).get(7).name()).isEqualTo(name);
        }
    }

    @Test
    void countsLinesAcrossTheBlocksOfALongFile() {
        Readings.assertRefused("# a remark\r\n".repeat(30_000) + NEW.substring(0, 70), "line 30001:");
    }

    @Test
    void refusesWhatCannotBeUnpackedOrIsPastALimit(@TempDir Path folder) throws IOException {
        byte[] two = zip("a", NEW, "b", TABLE);
        Path large = folder.resolve("large.tle");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(CatalogueReader.MAX_BYTES + 1L);
        }
        byte[] megabyte = gzip(" ".repeat(1000), 1000);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        Collections.nCopies(257, megabyte).forEach(members::writeBytes);

        assertPackedRefused(members.toByteArray(), "unpacks to more than the limit of 256,000,000 bytes");
        assertPackedRefused(Arrays.copyOf(gzip(TABLE, 1), 60), "cut short");
        assertPackedRefused(Arrays.copyOf(two, two.length - 30), "cut short");
        assertPackedRefused(zip("[Content_Types].xml", "<a/>"), "Save it as CSV");
        assertPackedRefused(zip("empty/", ""), "no data");
        assertPackedRefused(gzip(NEW + "x".repeat(1_300_000), 1), "over a million characters");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> CatalogueReader.read(large))
                .withMessageContaining("larger than the limit");
    }

    @Test
    void theNewestSetCountsAndTheOneNearestAYearOlderCalibratesDrag() {
        String ancient = tle("50001", "15030.50000000", "14.20000000");
        String recent = tle("50001", "25030.50000000");
        CatalogueReading reading = packed(zip("a", ancient, "b", NEW, "c", YEAR_OLD, "d", recent, "e", TABLE));
        DebrisProperties properties = reading.catalogue().properties(50001);

        assertThat(reading.catalogue().debris()).extracting(Debris::id).containsExactly(7, 8, 50001);
        assertThat(reading.get(50001).elements()).isEqualTo(read(NEW).get(50001).elements());
        assertThat(properties.get(Quantity.EARLIER_EPOCH_MJD2000))
                .hasValue(read(YEAR_OLD).get(50001).elements().epochMjd2000());
        assertThat(properties.get(Quantity.EARLIER_AXIS_M).orElseThrow()
                        - properties.get(Quantity.SGP4_AXIS_M).orElseThrow())
                .isCloseTo(2 / 3.0 * 7_187_000 * 0.01 / 14.25, withinPercentage(1));
        assertThat(reading.notes()).singleElement().asString().contains("newest set", "calibrates drag");
        assertThat(packed(zip("a", TABLE, "b", YEAR_OLD + NEW)).catalogue()).isEqualTo(reading.catalogue());
    }

    @Test
    void aSavedCatalogueKeepsItsMassesUnderNewerElements() {
        String saved = CatalogueWriter.withNames(read(YEAR_OLD).catalogue())
                        .replaceFirst("\n", ",mass_kg\n")
                        .strip() + ",900\n";
        DebrisProperties properties =
                packed(zip("a", NEW, "b", saved)).catalogue().properties(50001);

        assertThat(properties.massKg()).hasValue(900);
        assertThat(properties.get(Quantity.EARLIER_AXIS_M)).isPresent();
    }

    @Test
    void anObjectIsGoneIfItsLatestNewsSaysSo() {
        String decayed = json(50001, "2025-01-01", ", \"DECAY_DATE\": \"2025-03-01\"");
        String raised = tle("50001", "25100.50000000", " 2.00000000");

        assertThatExceptionOfType(InputException.class)
                .isThrownBy(
                        () -> packed(zip("a", NEW, "b", decayed, "c", TABLE)).get(50001))
                .withMessageContaining("was set aside: it decayed on 2025-03-01");
        assertThat(packed(zip("a", NEW + raised, "b", TABLE)).catalogue().find(50001))
                .isEmpty();
        assertThat(packed(zip("a", tle("50001", "25200.50000000") + raised))
                        .catalogue()
                        .find(50001))
                .isPresent();
    }

    @Test
    void twoTablesMayNotGiveOneIdToTwoObjects() {
        String later = TABLE.replace("2029", "2030");

        assertThat(packed(zip("a", TABLE, "b", later)).catalogue())
                .isEqualTo(read(later).catalogue());
        assertPackedRefused(zip("a", TABLE, "b", later.replace("Adapter", "Fairing")), "may be two objects");
        assertPackedRefused(
                zip("a", TABLE.replace("id,", "row,"), "b", later.replace("id,", "row,")), "may be two objects");
    }

    private static CatalogueReading packed(byte[] content) {
        return CatalogueReader.read(content, "objects");
    }

    private static void assertPackedRefused(byte[] content, String cause) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> packed(content))
                .withMessageContaining(cause);
    }
}
