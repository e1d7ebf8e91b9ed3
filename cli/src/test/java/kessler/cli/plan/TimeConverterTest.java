package kessler.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class TimeConverterTest {
    @ParameterizedTest
    @CsvSource({"90s,90", "10m,600", "10 min,600", "1.5h,5400", "1h30m,5400", "1H 2M 3S,3723"})
    void readsLengthsOfTime(String text, long seconds) {
        assertThat(new TimeConverter().convert(text)).isEqualTo(Duration.ofSeconds(seconds));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "10", "-5m", "0s", "10ms", "m", "30m1h", "1,5h", "NaNs", "99999999999h"})
    void refusesWhatCouldBeMisread(String text) {
        assertThatThrownBy(() -> new TimeConverter().convert(text)).isInstanceOf(TypeConversionException.class);
    }
}
