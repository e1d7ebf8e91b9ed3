package kessler.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EpochsTest {
    @ParameterizedTest
    @CsvSource({
        "2000-01-01, 0",
        "2064-04-01, 23467",
        "23467.25, 23467.25",
        "1999-12-31T12:00:00Z, -0.5",
        "2000-01-02 06:00, 1.25",
        "2 Feb 2000 06:00:00.000, 32.25",
        "2000-032T18:00:00.000, 31.75",
        "2000-01-01T06:00:00+06:00, 0",
        "2016-12-31T23:59:60Z, 6210"
    })
    void readsDatesAndDays(String text, double epochMjd2000) {
        assertThat(Epochs.parse(text)).isEqualTo(epochMjd2000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "NaN",
                "01/02/2028",
                "1 Foo 2028",
                "2027-02-29",
                "2028-13-01",
                "2028-01-01T25:00",
                "2461000.5"
            })
    void refusesWhatIsUnclearOrImpossible(String text) {
        assertThatThrownBy(() -> Epochs.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Write a date");
    }

    @Test
    void readsBackWhatItWritesToTheMillisecond() {
        new Random(2)
                .doubles(2000, Epochs.FIRST_MJD2000, Epochs.LAST_MJD2000)
                .forEach(epoch ->
                        assertThat(Epochs.parse(Epochs.toUtc(epoch))).isCloseTo(epoch, within(0.0006 / Earth.DAY_S)));
    }
}
