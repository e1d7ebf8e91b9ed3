package kessler.orbits.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.catalogue.Samples.WEATHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.YearMonth;
import java.util.List;
import kessler.orbits.InputException;
import kessler.orbits.SolarMonth;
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
    void aFlareCountsOnlyUpToItsCap() {
        assertThat(read(WEATHER.replace("111.0", "940")).get(0).f107Sfu()).isEqualTo(250);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2030-01-02  | 1/2/2030 | line 3: "1/2/2030" is not a date
            111.0       | -1       | line 3: F10.7_OBS = "-1" is not a number from 50
            169.0,165.0 | 169      | line 4: the row has 3 of 4 cells
            F10.7_OBS   | FLUX     | has no columns named DATE and F10.7_OBS
            """)
    void namesTheLineAndTheCause(String right, String wrong, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(WEATHER.replace(right, wrong)))
                .withMessageContaining("sw " + message);
    }

    private static List<SolarMonth> read(String text) {
        return SpaceWeatherFile.read(text.getBytes(UTF_8), "sw");
    }
}
