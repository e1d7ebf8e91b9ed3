package kessler.orbits.catalogue;

import static java.nio.charset.StandardCharsets.UTF_16;
import static kessler.orbits.catalogue.Readings.assertRefused;
import static kessler.orbits.catalogue.Readings.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ElementTableTest {
    private static final String CLEAN = """
            id,epoch,a,e,i,raan,argp,M
            3,9000.5,7131600.5,0.001,1.72,0.5,1.5,2.5
            12,9001.25,7200000,0.02,1.7,6.1,0.25,4
            """;
    private static final Catalogue EXPECTED = Catalogue.of(List.of(
            new Debris(3, "", new Elements(9000.5, 7131600.5, 0.001, 1.72, 0.5, 1.5, 2.5)),
            new Debris(12, "", new Elements(9001.25, 7200000, 0.02, 1.7, 6.1, 0.25, 4))));

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                "```csv\n" + CLEAN + "```\n",
                CLEAN.replace(",M\n", ",M\n,,m,-,-,-,-,-\n---\n"),
                CLEAN.substring(CLEAN.indexOf('\n')),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "   "),
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                "Debris of 2024, as surveyed\n\n" + CLEAN.replace("\n", "\n,,,\n"),
                CLEAN.replace(
                        "id,epoch,a,e,i,raan,argp,M", "ID,Ref Epoch [MJD2000],a [m],ECC,i (rad),W,w,Mean anomaly"),
                CLEAN.replace(",a,", ",a_km,").replace("7131600.5", "7131.6005").replace("7200000", "7200"),
                CLEAN.replace("epoch", "MJD").replace("9000.5", "60544.5").replace("9001.25", "60545.25"),
                CLEAN.replace("9000.5", "2460545").replace("9001.25", "2460545.75"),
                CLEAN.replace("9000.5", "2024-08-22T12:00:00Z").replace("9001.25", "2024-08-23 06:00"),
                CLEAN.replace("7131600.5", "\"7,131,600.5\""),
                "M,argp,raan,i,e,a,epoch,id\n4,0.25,6.1,1.7,0.02,7.2e6,9001.25,12.0\n2.5,1.5,.5,1.72,1E-3,7131600.5,9000.5,003");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsEverySpellingAsTheCleanFile(String text) {
        assertThat(read(text).catalogue().debris()).isEqualTo(EXPECTED.debris());
    }

    @Test
    void readsUtf16() {
        assertThat(CatalogueReader.read(CLEAN.getBytes(UTF_16), "objects").catalogue())
                .isEqualTo(EXPECTED);
    }

    @Test
    void aNameIsTheSameHoweverItsAccentsAreEncoded() {
        String named = CLEAN.replace(",M", ",M,name").replace("2.5", "2.5,e\u0301tage");

        assertThat(read(named).catalogue().get(3).name()).isEqualTo("étage");
    }

    @Test
    void saysWhichUnitsItInferred() {
        CatalogueReading reading =
                read("name epoch a e i raan argp M norad\nSL-8 R/B 9000 7100 0.01 98 180 90 45 7594\n");

        assertThat(reading.catalogue().debris())
                .containsExactly(new Debris(
                        7594,
                        "SL-8 R/B",
                        new Elements(9000, 7.1e6, 0.01, Math.toRadians(98), Math.PI, Math.PI / 2, Math.PI / 4)));
        assertThat(String.join(" ", reading.notes())).contains("in km", "in degrees");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7200000  | 7200     | line 3: a = 7200 is inside the Earth. If it is in km, name the column a_km
            0.02     | NaN      | line 3: e = "NaN" is not a number
            0.02     | 1.2      | line 3: e = 1.2 is not that of a closed orbit
            0.02     | 0,02     | line 3: the row has 9 values for 8 columns
            ,0.25,4  | ,0.25    | line 3: M is missing
            6.1      | 200      | line 3: raan = 200 could be in degrees or in radians
            9001.25  | 60545.25 | line 3: the epoch 60545.25 could be MJD or MJD2000
            9001.25  | 1/2/2024 | line 3: "1/2/2024" is not an epoch
            12,9001  | 3,9001   | line 3: debris 3 is given twice
            12,9001  | -1,9001  | line 3: id = -1 is not an id
            12,9001  | #N/A,9001 | line 3: id = "#N/A" is not a number
            argp,M   | argp,L   | line 1: the header has no column for M
            """)
    void namesTheLineAndTheCause(String right, String wrong, String message) {
        assertRefused(CLEAN.replace(right, wrong), "objects " + message);
    }

    @Test
    void refusesWhatIsNoCatalogue() {
        assertRefused("", "is empty");
        assertRefused(CLEAN.replace(",M", ",M,name").replace("2.5", "2.5,\"open"), "a quote is not closed");
        assertRefused("No GP data found", "is not a catalogue", "No GP data found", "download the file again");
        assertRefused("PK\u0003\u0004abc", "not a text file");
        assertRefused(CLEAN.lines().findFirst().orElseThrow(), "holds no objects");
        assertRefused("1,2,3,4,5,6,7,8\n".repeat(CatalogueReader.MAX_OBJECTS + 1), "limit of 200,000");
    }

    @Test
    void keepsAwkwardNamesThroughAWriteAndShieldsSpreadsheetsFromThem() {
        Elements elements = EXPECTED.get(3).elements();
        List<String> names = List.of("=1+1", "'=x", "a, \"b\"; c", "<b>ü</b>", "", "# 1", "MEAN_MOTION = 2");
        Catalogue named = Catalogue.of(names.stream()
                .map(name -> new Debris(names.indexOf(name), name, elements))
                .toList());
        String text = CatalogueWriter.withNames(named);

        assertThat(read(text).catalogue().debris()).isEqualTo(named.debris());
        assertThat(text).contains(",\"'=1+1\"\n");
    }
}
