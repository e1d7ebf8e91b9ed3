package kessler.orbits.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import kessler.orbits.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class SpreadsheetMissionTest {
    /** Each line has eleven fractions, so with decimal commas it has as many commas as a clean one. */
    private static final String CLEAN = """
            23500.5,7.0E6,0.25,-1.5,0.0,7500.125,0.0,2030.0,0.0,0.0,0.0,4
            23505.5,1.0E-5,7.0E6,2.5,-7500.125,0.0,0.0,2000.0,0.0,0.0,0.0,4
            """;

    private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');

    static final List<String> SAVED = List.of(
            "\uFEFF" + CLEAN,
            GERMAN,
            GERMAN.replace('-', '−'),
            "sep=;\r\n" + GERMAN.replace("\n", ";;\r\n") + ";;;;;;;;;;;;;\r\n",
            GERMAN.replace(';', '\t'),
            GERMAN.replaceAll("[^;\n]+", "\"$0\"").replace(';', ','),
            CLEAN.replace(',', ';'),
            CLEAN.replace(",", ",\t"),
            CLEAN.replaceAll("[^,\n]+", "\"$0\""),
            CLEAN.replaceAll(".+", "\"$0\""));

    @ParameterizedTest
    @FieldSource("SAVED")
    void readsAsTheCleanFile(String saved) {
        assertThat(MissionFile.parse(saved, "m")).isEqualTo(MissionFile.parse(CLEAN, "m"));
    }

    @Test
    void aSeparatorOfThousandsIsNotTakenForADecimalMark() {
        assertThatThrownBy(() -> MissionFile.parse(GERMAN.replace("2000,0", "2.000"), "m"))
                .hasMessageStartingWith("m line 2: the line's numbers hold both commas and points");
    }

    @Test
    void aDamagedFileIsReadOrRefusedWithItsLine() {
        Random random = new Random(4);
        String marks = "\",;\t.\0-E \n";
        for (int round = 0; round < 2000; round++) {
            StringBuilder text = new StringBuilder(SAVED.get(random.nextInt(SAVED.size())));
            for (int change = 0; change < 3; change++) {
                text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
            }
            try {
                assertThat(MissionFile.parse(text.toString(), "m").segments()).hasSize(2);
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("m line ");
            }
        }
    }
}
