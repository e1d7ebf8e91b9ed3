package kessler.orbits.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.catalogue.Samples.OBJECTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Map;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ObjectsTableTest {
    static Stream<String> spellings() {
        return Stream.of(
                OBJECTS,
                OBJECTS.replace(',', ';').replace('.', ','),
                OBJECTS.replace(',', ';').replace('.', ',').replace("1400", "1.400"),
                OBJECTS.replace(',', '\t').replace("1400", "1,400"),
                OBJECTS.replace("1400.5", "\"1,400.5\""),
                OBJECTS.replace("mass_kg", "Mass (t)").replace("1400.5", "1.4005"),
                OBJECTS.replace("norad", "NORAD_CAT_ID").replace("area_m2", "Mean cross-section [m²]"),
                OBJECTS.replace("1400.5", "1.4005 t").replace("12.25", "12.25 m²"),
                OBJECTS.replace("mass_kg", "mass")
                        .replace("days\n", "days\n-,-,t,m2,,\n")
                        .replace("1400.5", "1.4005"),
                OBJECTS.replace(",,2,,", ",0,2,n/a,-"),
                "Our targets\n\n" + OBJECTS + "7,Upper stage,1400.5\nTotal,,1400.5\n",
                "id name mass [kg] area value stay\n7 Upper stage 1400.5 12.25 30 45\n8 Adapter - 2 - -\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void joinsEverySpellingAndListsObjectsWithNoMass(String text) {
        CatalogueReading reading = joined(text);

        assertThat(reading.catalogue().properties(7).asMap())
                .isEqualTo(Map.of("mass_kg", 1400.5, "area_m2", 12.25, "value_meur", 30.0, "stay_days", 45.0));
        assertThat(reading.catalogue().properties(8).asMap()).isEqualTo(Map.of("area_m2", 2.0));
        assertThat(reading.notes()).contains("Objects with no mass: 8.");
    }

    @Test
    void notesWhatItAssumesOrDoesNotUse() {
        CatalogueReading reading = joined("id,mass,sgp4_axis_m\n7,10,7000000\n8,20,\nA0009,30,\n");

        assertThat(String.join("\n", reading.notes()))
                .contains("read in kg", "passed over: \"sgp4_axis_m\"", "not in the catalogue: 100009")
                .doesNotContain("no mass");
        assertThat(reading.catalogue().properties(7).asMap()).isEqualTo(Map.of("mass_kg", 10.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,mass_kg/7,-5                | line 2: mass_kg = -5.0 is out of range
            id,mass_kg/7,5 st              | line 2: mass_kg = "5 st" is not a number
            id;mass_kg/7;1.400             | line 2: mass_kg = 1.400 could have decimals or thousands
            id,mass_kg/7,1,400             | line 2: the row has 3 values
            id,mass_kg/7,5/7,6             | line 3: object 7 is given twice
            id,mass_kg/1999-025A,5         | line 2: "1999-025A" is an international designator
            id,mass,dry mass/7,5,6         | line 1: the columns "mass" and "dry mass" could both be mass_kg
            id,colour/7,red                | has no header
            id,mass_kg                     | holds no objects
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> joined(lines.replace('/', '\n')))
                .withMessageContaining("masses " + message);
    }

    private static CatalogueReading joined(String text) {
        return ObjectsTable.read(text.getBytes(UTF_8), "masses").joinTo(Readings.read(Samples.TABLE));
    }
}
