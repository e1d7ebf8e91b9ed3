package kessler.scoring;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import kessler.orbits.Catalogue;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.MissionFile;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
    private static final GameMissions SAMPLES = new GameMissions();
    private static final String GOOD =
            MissionFile.write(SAMPLES.leg(23_500 + 1 / 7.0, 2500, 3, 1 / 3.0, new Vector3D(3, -4, 12)));

    @ParameterizedTest
    @ValueSource(ints = {7, 9, 10, 11})
    void aRoundedFileIsToldSoOnce(int digits) {
        assertThat(failures(SAMPLES.catalogue(), Rules.KESSLER, rounded(GOOD, digits)))
                .singleElement()
                .extracting(Failure::message)
                .asString()
                .contains("rounded to " + digits + " significant digits");
    }

    @Test
    void aFileThatASpreadsheetHasSpoiltHasOneCause() {
        String abbreviated = Pattern.compile("\\d+\\.\\d+(E-?\\d+)?")
                .matcher(GOOD)
                .replaceAll(number -> String.format(Locale.ROOT, "%.2E", Double.valueOf(number.group())));
        Map.of(
                        abbreviated,
                        "as in 1.23E+06",
                        new String(GOOD.getBytes(UTF_16), UTF_8),
                        "is UTF-16",
                        "PK\3\4" + "x,y\n".repeat(300),
                        "is a workbook",
                        "from,to,departure\n" + "1,2,23500\n".repeat(100),
                        "No line of this file")
                .forEach((text, cause) -> assertThat(failures(SAMPLES.catalogue(), Rules.KESSLER, text))
                        .singleElement()
                        .extracting(Failure::message)
                        .asString()
                        .contains(cause));
    }

    @Test
    void aSpreadsheetsFifteenDigitsAreEnough() {
        String saved = "\uFEFF" + rounded(GOOD, 15).replace(',', ';').replace('.', ',');

        assertThat(failures(SAMPLES.catalogue(), Rules.KESSLER, saved)).isEmpty();
    }

    @Test
    void roundingHidesNoOtherFault() {
        Rules longStays =
                Rules.KESSLER.toBuilder().set(RuleKey.MIN_STAY_DAYS, 5.01).build();

        assertThat(failures(SAMPLES.catalogue(), longStays, rounded(GOOD, 10)))
                .filteredOn(failure -> failure.check().equals("14"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20})
    void aFileForAnotherCatalogueIsToldSoOnce(int objects) {
        assertThat(failures(CatalogueGenerator.generate(objects, 77), Rules.KESSLER, GOOD))
                .singleElement()
                .extracting(Failure::message)
                .asString()
                .contains("another catalogue");
    }

    @Test
    void oneUnknownIdIsNotBlamedOnTheCatalogue() {
        assertThat(failures(SAMPLES.catalogue(), Rules.KESSLER, GOOD.replace(",5\n", ",999\n")))
                .hasSize(2)
                .allMatch(failure -> failure.message().startsWith("the id 999"));
    }

    /** Rounds every number that has a decimal point. */
    static String rounded(String text, int digits) {
        return Pattern.compile("\\d+\\.\\d+(E-?\\d+)?")
                .matcher(text)
                .replaceAll(number -> new BigDecimal(number.group(), new MathContext(digits)).toPlainString());
    }

    private static List<Failure> failures(Catalogue catalogue, Rules rules, String text) {
        return new Validator(catalogue, rules)
                .check("m.txt", text.getBytes(UTF_8))
                .failures();
    }
}
