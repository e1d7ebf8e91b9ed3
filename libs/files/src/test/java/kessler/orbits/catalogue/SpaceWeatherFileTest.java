package kessler.orbits.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.catalogue.Samples.WEATHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarActivity;
import kessler.orbits.SolarMonth;
import kessler.orbits.files.RulesFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpaceWeatherFileTest {
    @Test
    void averagesEachMonthAndGivesAForecastTheUsualAp() {
        assertThat(read(WEATHER))
                .containsExactly(
                        new SolarMonth(YearMonth.of(2030, 1), 105.5, 6.5),
                        new SolarMonth(YearMonth.of(2030, 2), 169, 14))
                .isEqualTo(read("From CelesTrak\n" + WEATHER.replace(',', ';').replace('.', ',') + "End of table\n"))
                .isEqualTo(SpaceWeatherFile.read(Samples.gzip(WEATHER, 1), "sw"));
    }

    @Test
    void fillsTheGapsOfAYearlyTableAndSaysSo() {
        List<String> notes = new ArrayList<>();
        List<SolarMonth> months = SpaceWeatherFile.read(
                "Year,F10.7,Ap\n2030,100,6\n2031,220,18\n2040,90,5\n".getBytes(UTF_8), "sw", notes::add);

        assertThat(months).hasSize(14).contains(new SolarMonth(YearMonth.of(2030, 4), 130, 9));
        assertThat(String.join("\n", notes)).contains("between its rows: 11", "nothing between 2031-01 and 2040-01");
    }

    @Test
    void knowsHeadingsByTheirWordsAndAMonthBesideItsYear() {
        assertThat(read("Year;Month;F10.7 cm flux (sfu);Ap index\n2030;3;100,5;6\n"))
                .containsExactly(new SolarMonth(YearMonth.of(2030, 3), 100.5, 6));
    }

    @Test
    void readsCssiTextAndMarksItsForecasts() {
        String line = "%s 2600  1" + " ".repeat(60) + "%4s" + " ".repeat(10) + " 999.9" + " ".repeat(14)
                + "%6s 100.0 100.0\n";
        String text = "DATATYPE CssiSpaceWeather\nBEGIN OBSERVED\n" + line.formatted("2030 01 01", "12", "150.5")
                + "END OBSERVED\nBEGIN MONTHLY_PREDICTED\n" + line.formatted("2030 02 01", "", "169.0")
                + "END MONTHLY_PREDICTED\nBEGIN MONTHLY_FIT\n" + line.formatted("2030 02 01", "", "90.0")
                + "END MONTHLY_FIT\n";
        List<SolarMonth> months = read(text);

        assertThat(months)
                .containsExactly(
                        new SolarMonth(YearMonth.of(2030, 1), 150.5, 12),
                        new SolarMonth(YearMonth.of(2030, 2), 169, 14, true));
        assertThat(months)
                .extracting(month -> month.under(SolarActivity.HIGH).f107Sfu())
                .containsExactly(150.5, 209.0);
        Rules rules =
                Rules.CHEMICAL.toBuilder().set(RuleKey.SPACE_WEATHER, months).build();
        assertThat(RulesFile.parse(RulesFile.write(rules), "rules").get(RuleKey.SPACE_WEATHER))
                .isEqualTo(months);
    }

    @Test
    void aFlareCountsOnlyUpToItsCap() {
        assertThat(read(WEATHER.replace("111.0", "940")).get(0).f107Sfu()).isEqualTo(250);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2030-01-02  | 1/2/2030 | line 3: "1/2/2030" is not a date
            111.0       | -1       | line 3: F10.7_OBS = "-1" is not a number from 50
            169.0,165.0 | 169      | line 4: the row has 3 of 4 cells
            169.0,165.0 | 1690,1   | is implausible
            F10.7_OBS   | FLUX     | has no columns named DATE and F10.7_OBS
            """)
    void namesTheLineAndTheCause(String right, String wrong, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(WEATHER.replace(right, wrong)))
                .withMessageStartingWith("sw ")
                .withMessageContaining(message);
    }

    private static List<SolarMonth> read(String text) {
        return SpaceWeatherFile.read(text.getBytes(UTF_8), "sw");
    }
}
