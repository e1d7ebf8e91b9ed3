package kessler.orbits.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.catalogue.Samples.OBJECTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.InputException;
import kessler.orbits.Status;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        assertThat(reading.catalogue()
                        .properties(7)
                        .without(DebrisProperties.ASSUMED)
                        .asMap())
                .isEqualTo(Map.of("mass_kg", 10.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,mass_kg/7,-5                  | line 2: mass_kg = -5.0 is out of range
            id,mass_kg/7,8200000             | line 2: a mass of 8200000 kg is implausible
            id,mass/7,8.2                    | line 2: a mass of 8.2 kg is implausible for a stage
            id,value/7,25000000              | line 2: a value of 25000000 MEUR is implausible
            id,mass_kg/7,5 st                | line 2: mass_kg = "5 st" is not a number
            id;mass_kg/7;1.400               | line 2: mass_kg = 1.400 is ambiguous
            id,mass_kg/8,950/7,1.400         | line 3: mass_kg = 1.400 is ambiguous
            id,mass_kg/7,"1,400"             | line 2: mass_kg = 1,400 is ambiguous
            id mass_kg/7 1.400               | line 2: mass_kg = 1.400 is ambiguous
            id;mass_kg;length/7;1.400;6.5    | line 2: mass_kg = 1.400 is ambiguous
            id,mass_kg/7,1,400               | line 2: the row has 3 values
            id Fuel Mass Length/7 90 6       | line 2: the row has 3 values
            id,mass (kg),weight/7,5,6        | line 1: the columns "mass (kg)" and "weight" could both be mass_kg
            id,colour/7,red                  | has no header that Kessler knows: it cannot use "colour"
            id;Fuel Mass (kg);Span/7;90;6    | has no header that Kessler knows: it cannot use "Fuel Mass (kg)"
            id,value ($)/7,5                 | line 1: the unit of the column "value ($)" is not one
            id,area,Mass [tons]/7,5,6        | line 1: the unit of the column "Mass [tons]" is not one
            id;mass_kg;area/7;1.400;6.5      | line 2: mass_kg = 1.400 is ambiguous
            id,area/7,334000                 | line 2: an area of 334000 m² is implausible
            id,mass_kg,note/7,1,400,         | line 2: the row has 4 values
            id,mass_kg,,/7,1,400,            | line 2: a number runs on into the next cell
            id,mass_kg                       | holds no objects
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> joined(lines.replace('/', '\n')))
                .withMessageContaining("masses " + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sat No\tWet Mass (kg)\tSpan (m)/7\t1400\t6.5",
                "No.,NORAD Cat. No.,Weight [g]/8,7,1400000",
                "norad,Launch Mass (kg),Dry Mass (kg)/7,9000,1400",
                "norad,Launch Mass (kg),Dry Mass (kg)/7,1400,900-1100",
                "norad,mass (t)/7,1.400",
                "#,Catalog #,Approx. Dry Mass (kg) [2]/8,7,1400",
                "ID,Catalog ID,On-orbit mass (1000 kg)/8,7,1.4",
                "norad,mass,unit/7,1.4,t/8,3,stone",
                "norad;mass_kg/7;1.400/9;12,5",
                "norad,mass_kg,,/7,1400,seen,twice",
                "norad,mass_kg/9,1.200/x,5/8,1,2/7,1400/8,about 3",
                "norad,mass_kg/7,1400/8,5/8,6",
                "#JCAT\tSatcat\tName\tMass\tDryMass/# Updated/S00007\t00007\t\"A\" 6\"\t 1500 \t 1400 /A1\tNNA\tB\t1\t1",
                "[{\"NORAD_CAT_ID\": \"8\"}, {\"NORAD_CAT_ID\": \"7\", \"mass\": 1400}]",
                "{\"data\": [{\"id\": \"8\", \"attributes\": {\"satno\": 7, \"mass\": 1400.0}}], \"links\": {}}"
            })
    void findsTheMassOfOneObjectAndGivesNoOtherAny(String lines) {
        Catalogue catalogue = joined(lines.replace('/', '\n') + "\n").catalogue();

        assertThat(catalogue.properties(7).massKg()).hasValue(1400);
        assertThat(catalogue.properties(8).massKg()).isEmpty();
    }

    @Test
    void aBadRowCostsOnlyItselfAndIsNoted() {
        assertThat(String.join(
                        "\n", joined("id,mass_kg\n7,1400\n8,3-4\n8,1,2\nx,5\n").notes()))
                .contains("(line 3, mass_kg = \"3-4\"", "(line 4, the row has 3 values", "(line 5, \"x\" is not an id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,Value (€)\n7,25000000", "id,value [k€]\n7,25000", "id,value\n7,\"€25,000,000\""})
    void readsMoneyInItsUnit(String text) {
        assertThat(joined(text).catalogue().properties(7).valueMeur()).hasValue(25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OPS_STATUS_CODE | X   | WORKING
            OPS_STATUS_CODE | -   | DEAD
            OPS_STATUS_CODE | ?   | UNKNOWN
            active          | 1   | WORKING
            active          | no  | DEAD
            active          | -   | UNKNOWN
            status          | -   | UNKNOWN
            status          | D   | UNKNOWN
            Status          | Non-operational | DEAD
            """)
    void aStatusIsNeverGuessed(String heading, String cell, Status status) {
        assertThat(joined("id,mass_kg," + heading + "\n8,5," + cell)
                        .catalogue()
                        .properties(8)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aLaterTableCountsButAWorkingObjectStaysSo() {
        CatalogueReading both = ObjectsTable.read("id,mass_kg,active,owner\n8,6,0,=FR\n".getBytes(UTF_8), "later")
                .joinTo(joined("id,mass_kg,status,type\n8,5,working,PAY\n"));

        assertThat(both.catalogue().properties(8).massKg()).hasValue(6);
        assertThat(both.catalogue().properties(8).traits())
                .isEqualTo(Map.of("type", "payload", "status", "working", "owner", "=FR"));
        assertThat(String.join("\n", both.notes())).contains("taken as working: 8", "are replaced: 8");
        assertThat(Readings.read(CatalogueWriter.withNames(both.catalogue()))
                        .catalogue()
                        .debris())
                .isEqualTo(both.catalogue().debris());
    }

    @Test
    void aDesignatorCountsOverAnIdThatMayBeTheTablesOwn() {
        CatalogueReading named = joined("norad,cospar,type\n7,99025A,R/B\n");
        Catalogue catalogue = ObjectsTable.read(
                        "id,COSPAR ID,mass_kg\n9,1999-025A,1400\n7,2001-001A,3\n".getBytes(UTF_8), "m")
                .joinTo(named)
                .catalogue();

        assertThat(catalogue.properties(7).massKg()).hasValue(1400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"No.,mass_kg", "id,mass_kg,USSF entry"})
    void rowNumbersInAnyOrderAreNotTakenForNoradNumbers(String header) {
        CatalogueReading real = joined("norad,cospar,type\n7,99025A,R/B\n");
        String rows =
                IntStream.range(0, 7).mapToObj(row -> "\n" + (7 - row) + ",900").collect(Collectors.joining());

        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> ObjectsTable.read((header + rows + "\n").getBytes(UTF_8), "m")
                        .joinTo(real))
                .withMessageContaining("only count the rows");
    }

    @Test
    void aStrayZeroByteIsNotTakenForUtf16() {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> joined("id,name,mass_kg\n7,Upper stage of the launch\0,1400\n"))
                .withMessageContaining("is not a text file");
    }

    @Test
    void readsTheSheetsOfAWorkbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Remarks").value(0, 0, "Made in 2026");
            Worksheet sheet = book.newWorksheet("Objects");
            List<String> headings =
                    List.of("norad", "epoch", "a_km", "e", "i_deg", "raan", "argp", "M", "mass_kg", "area_m2");
            List<Number> values = List.of(7, 0, 7100.125, 0.001, 71, 10, 20, 30, 1.435);
            IntStream.range(0, headings.size()).forEach(column -> sheet.value(2, column, headings.get(column)));
            IntStream.range(0, values.size()).forEach(column -> sheet.value(3, column, values.get(column)));
            sheet.value(3, 1, LocalDateTime.of(2000, 1, 11, 12, 0));
            sheet.style(3, 1).format("dd/mm/yyyy hh:mm").set();
        }

        Debris read = CatalogueReader.read(bytes.toByteArray(), "book").get(7);

        assertThat(read.elements().epochMjd2000()).isEqualTo(10.5);
        assertThat(read.elements().semiMajorAxisM()).isEqualTo(7_100_125);
        assertThat(ObjectsTable.read(bytes.toByteArray(), "book")
                        .joinTo(Readings.read(Samples.TABLE))
                        .get(7)
                        .properties()
                        .massKg())
                .hasValue(1.435);
    }

    private static CatalogueReading joined(String text) {
        return ObjectsTable.read(text.getBytes(UTF_8), "masses")
                .joinTo(Readings.read(Samples.TABLE))
                .finished();
    }
}
