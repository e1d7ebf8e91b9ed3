package kessler.orbits.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.catalogue.Readings.assertRefused;
import static kessler.orbits.catalogue.Readings.read;
import static kessler.orbits.catalogue.Samples.OMM_CSV;
import static kessler.orbits.catalogue.Samples.TABLE;
import static kessler.orbits.catalogue.Samples.json;
import static kessler.orbits.catalogue.Samples.kvn;
import static kessler.orbits.catalogue.Samples.signed;
import static kessler.orbits.catalogue.Samples.tle;
import static kessler.orbits.catalogue.Samples.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A harmless line changes nothing. A damaged record is named, and set aside if the user asks. */
class DamageTest {
    private static final String ONE = tle("50001", "25032.50000000");
    private static final String TWO = tle("50002", "25032.50000000");
    private static final String NAMED = "ONE R/B\n" + ONE + "TWO R/B\n" + TWO;
    private static final String FIRST = ONE.substring(0, 68);
    private static final String SECOND = ONE.substring(70, 138);
    private static final String JSON = json(50001, "2025-02-01", "");

    static Stream<Arguments> harmless() {
        String cells = ONE.strip().replace("\n", ",");
        return Stream.of(
                arguments(NAMED, NAMED + "NNNN\n"),
                arguments(NAMED, NAMED + "Retrieved 2 objects on 1 February\n<End of file>"),
                arguments(NAMED, "Bulletin\n\nONE R/B\n" + ONE + "--- page 2 ---\nTWO R/B\n" + TWO),
                arguments(ONE, ONE + "DONE\n"),
                arguments(ONE, FIRST + "\n" + SECOND),
                arguments(ONE, FIRST.substring(0, 63) + "\n" + SECOND.substring(0, 63)),
                arguments(ONE, ONE.strip() + "     0.0   1440.0   120.0\n"),
                arguments(ONE, signed(FIRST.replace("U 20001A", "        ")) + signed(SECOND)),
                arguments(
                        ONE,
                        signed(FIRST.replace("00000+0", "       ").replace(" 0  999", "       ")) + signed(SECOND)),
                arguments("ONE\n" + ONE, "Satellite,first,second\nONE," + cells + "\n"),
                arguments("ONE\n" + ONE, "l1;l2;name\n" + cells.replace(',', ';') + ";ONE\n"),
                arguments("ONE\n" + ONE, "\"ONE\",\"" + cells.replace(",", "\",\"") + "\""),
                arguments(ONE, cells.replace(',', '\t')),
                arguments(
                        "ONE\n" + ONE,
                        "[{\"name\": \"ONE\", \"line1\": \"" + cells.replace(",", "\", \"line2\": \"") + "\"}]"),
                arguments(
                        JSON,
                        json(50001, "2025-02-01", ", \"BSTAR\": NaN, \"RCS\": -Infinity, \"EPHEMERIS_TYPE\": \"\"")),
                arguments(JSON, "// Our list\n[ # one\n" + JSON + ",]"),
                arguments("ONE\n" + ONE, "b,name,a\n" + signed(SECOND).strip() + ",ONE," + signed(FIRST)),
                arguments(OMM_CSV, OMM_CSV + "Total,,28.5,.003,197,216.5,403,176.25,,\n"),
                arguments(
                        xml(1),
                        "\n<n:ndm x:y=\"z\">" + xml(1).replace("omm>", "n:omm>") + "<omm><EPOCH/></omm></n:ndm>"),
                arguments(kvn(1), kvn(1) + "End of messages\n"),
                arguments(OMM_CSV, OMM_CSV + "Source: our tracking\n(2 rows)"),
                arguments(OMM_CSV, OMM_CSV.replace("BSTAR", "BSTAR,DECAY_DATE")),
                arguments(TABLE, TABLE + "Total,2 objects\nChecked by the flight dynamics team"));
    }

    @ParameterizedTest
    @MethodSource("harmless")
    void aHarmlessDifferenceReadsAsTheCleanFile(String clean, String odd) {
        assertThat(read(odd).catalogue()).isEqualTo(read(clean).catalogue());
        assertThat(read(odd).setAside()).isEmpty();
    }

    @Test
    void whatIsPassedOverOrUncheckedIsNoted() {
        assertThat(read(NAMED + "Page 1 of 1\n").notes())
                .singleElement()
                .asString()
                .contains("line 7", "Page 1 of 1");
        assertThat(read(FIRST + "\n" + SECOND).notes())
                .singleElement()
                .asString()
                .contains("no checksum");
    }

    @ParameterizedTest
    @CsvSource({
        "23366.25, 2024-01-01T06",
        "24366.25, 2024-12-31T06",
        "99366.25, 2000-01-01T06",
        "24000.25, 2023-12-31T06"
    })
    void anEpochMayRunADayOutOfItsYear(String written, String utc) {
        assertThat(Epochs.toUtc(read(tle("50001", written + "000000"))
                        .get(50001)
                        .elements()
                        .epochMjd2000()))
                .startsWith(utc);
    }

    static Stream<Arguments> damaged() {
        String bad = json(50002, "2025-02-01", "").replace("98.5", "\"?\"");
        return Stream.of(
                arguments(TWO.replace("108.25", "108.26") + ONE, 50002, "line 1"),
                arguments(TWO.substring(0, 70) + ONE, 50002, "no second line"),
                arguments(ONE + TWO.substring(70), 50002, "no first line"),
                arguments("ONE R/B\n" + ONE + "TWO R/B\n", -1, "ends with \"TWO R/B\""),
                arguments(ONE + "1 500", -1, "ends with"),
                arguments(ONE + TWO.replace(" 50002", " 150002"), 15000, "download OMM"),
                arguments("[" + bad + "," + JSON + "]", 50002, "INCLINATION"),
                arguments("[" + JSON + "," + bad.substring(0, 20), -1, "JSON is broken"),
                arguments(JSON + json(50002, "2025-02-01", ", \"DECAY_DATE\": \"3/4/2025\""), 50002, "DECAY_DATE"),
                arguments("<ndm>" + xml(50001) + xml(50002).substring(0, 70), -1, "XML is broken"),
                arguments(kvn(50002).replace("98.5", "1.7 [rad]") + kvn(50001), 50002, "line 6"),
                arguments(OMM_CSV.substring(0, OMM_CSV.indexOf("50002") + 3) + "\n", -1, "9 of 10 cells"),
                arguments(OMM_CSV.replace("TWO R/B", "\"TWO R/B"), -1, "line 3: a quote is not closed"),
                arguments(TABLE.replace("\n7,", "\n50001,").replace("7100", "71OO"), 8, "line 3"),
                arguments(
                        TABLE.replace("\n7,", "\n50001,")
                                .replace("M_deg", "M_deg,mass_kg")
                                .strip(),
                        -1,
                        "9 of 10 cells"));
    }

    @ParameterizedTest
    @MethodSource("damaged")
    void aDamagedRecordIsRefusedOrSetAside(String text, int id, String cause) {
        CatalogueReading reading =
                CatalogueReader.read(text.getBytes(UTF_8), "objects", ReadOptions.DEFAULT.skippingBad());

        assertRefused(text, cause, id < 0 ? "objects line" : "object " + id);
        assertThat(reading.catalogue().debris()).extracting(Debris::id).containsExactly(50001);
        assertThat(reading.setAside()).singleElement().satisfies(object -> {
            assertThat(object.id()).isEqualTo(id);
            assertThat(object.reason()).contains("damaged", cause);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"tle", "csv", "kvn", "json", "xml"})
    void aDownloadCutAnywhereGivesNoWrongIdOrOrbit(String format) {
        String whole = switch (format) {
            case "tle" -> NAMED;
            case "csv" -> OMM_CSV;
            case "kvn" -> kvn(50001) + kvn(50002);
            case "json" -> "[" + JSON + "," + json(50002, "2025-02-01", "") + "]";
            default -> "<ndm>" + xml(50001) + xml(50002) + "</ndm>";
        };
        for (int end = whole.length() / 2; end < whole.length(); end++) {
            try {
                assertThat(read(whole.substring(0, end))
                                .catalogue()
                                .withoutProperties()
                                .debris())
                        .isSubsetOf(read(whole).catalogue().withoutProperties().debris());
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("objects");
            }
        }
    }
}
