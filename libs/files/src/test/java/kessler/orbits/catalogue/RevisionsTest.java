package kessler.orbits.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionsTest {
    private static final String HEADER =
            "NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,INCLINATION,";
    private static final String SET = "7,2025-02-01T12:00:00,14.15,0.001,100.0,20.0,30.0,";

    @ParameterizedTest
    @CsvSource({"CREATION_DATE, 2025-02-01T14:00, 2025-02-01T20:00", "ELEMENT_SET_NO, 998, 999"})
    void ofTwoSetsOfOneEpochTheLaterRevisionCounts(String field, String earlier, String later) {
        String first = SET + "70," + earlier + "\n";
        String second = SET + "71," + later + "\n";

        for (String rows : new String[] {first + second, second + first}) {
            assertThat(Readings.read(HEADER + field + "\n" + rows)
                            .get(7)
                            .elements()
                            .inclinationRad())
                    .isCloseTo(Math.toRadians(71), within(1e-12));
        }
    }

    @Test
    void tooManySetsAreRefusedBeforeAnyIsRead() {
        String damaged = SET + "not a number,1\n";

        assertThatThrownBy(() -> Readings.read(HEADER + "BSTAR\n" + damaged.repeat(CatalogueReader.MAX_OBJECTS + 1000)))
                .hasMessageContaining("more element sets than the limit");
    }
}
