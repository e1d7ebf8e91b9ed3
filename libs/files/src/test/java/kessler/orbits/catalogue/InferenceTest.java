package kessler.orbits.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.catalogue.Readings.assertRefused;
import static kessler.orbits.catalogue.Readings.read;
import static kessler.orbits.catalogue.Samples.TABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Epochs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an element table does not say is noted, or asked. */
class InferenceTest {
    @Test
    void aTableThatSaysEverythingGetsNoNote() {
        assertThat(read(TABLE).notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,epoch,a_km,e,i,raan,argp,M                 | 1,2029-01-01,7000,0,3,1,0,0        | radians are assumed
            id,epoch,a,e,i_deg,raan_deg,argp_deg,M_deg    | 1,2029-01-01,7000000,0,3,1,0,0     | read in metres
            id,epoch,a_km,e,i_deg,raan,argp,M             | 1,2029-01-01,7000,0,3,100,0,0      | read in degrees, as the inclination
            id,epoch,a_km,e,i_deg,raan_deg,argp_deg,M_deg | 1,24060.5,7000,0,3,1,0,0           | MJD2000, so that 24060.5 is 2065-11-15. If it is a TLE's year and day, 2024-02-29
            id,epoch,a_km,e,i_deg,raan_deg,argp_deg,M_deg | 1,2460000.5,7000,0,3,1,0,0         | assumed to be JD
            id,epoch,a_km,e,i_deg,raan_deg,ap,m           | 1,2029-01-01,7000,0,3,1,20,300     | "m" is read as the mean anomaly
            id,epoch,a_km,e,i_deg,raan_deg,ap,m           | 1,2029-01-01,7000,0,3,1,20,300     | "ap" is read as the argument of pericentre
            id,epoch,a_km,e,i_deg,raan_deg,argp_deg,M,m   | 1,2029-01-01,7000,0,3,1,0,10,900   | "m" is passed over
            id,epoch,a_km,e,i_deg,raan_deg,argp_deg,M_deg | B1234,2029-01-01,7000,0,3,1,0,0    | B1234 as 111234
            # no header                                   | 1,9000,7000000,0,1,1,0,0           | has no header
            """)
    void notesWhatItInfers(String header, String row, String note) {
        assertThat(read(header + "\n" + row + "\n").notes()).anyMatch(text -> text.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,epoch,a_km,e,i_deg,raan_deg,argp_deg,m           | 1,2029-01-01,7000,0,3,1,0,950    | may be a mass
            id,epoch,a_km,e,i_deg,raan_deg,argp_deg,anomaly_deg | 1,2029-01-01,7000,0,3,1,0,10     | the mean or the true anomaly
            id,epoch,a_km,e,i_deg,raan_deg,argp_deg,Anomaly,m   | 1,2029-01-01,7000,0,3,1,0,10,90  | the mean or the true anomaly
            id,a_km,e,i_deg,raan_deg,argp_deg,M_deg             | 1,7000,0,3,1,0,10                | --epoch DATE
            id,epoch_yyddd,a_km,e,i_deg,raan_deg,argp_deg,M_deg | 1,24400.5,7000,0,3,1,0,10        | is not between
            """)
    void asksWhatIsAmbiguous(String header, String row, String question) {
        assertRefused(header + "\n" + row + "\n", question);
    }

    /** At a true anomaly of 90° and e = 0.6, cos E = 0.6 and M = E − 0.48. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true_anomaly_deg | 90
            TA               | 90
            nu_rad           | 1.5707963267948966
            m,nu_deg         | 120,90
            M,nu             | 25.6281282,90
            """)
    void turnsATrueAnomalyIntoTheMeanOne(String headings, String cells) {
        Debris debris = read("id,epoch,a_km,e,i_deg,raan_deg,argp_deg," + headings + "\n1,2029-01-01,20000,0.6,3,1,0,"
                        + cells + "\n")
                .get(1);

        assertThat(debris.elements().meanAnomalyRad()).isCloseTo(Math.acos(0.6) - 0.48, within(1e-7));
    }

    @Test
    void readsATlesEpochWhereTheHeadingSaysSo() {
        String table = TABLE.replace("epoch", "epoch_yyddd")
                .replace("2029-05-04", "29124.25")
                .replace("2029-05-05", "99365");

        assertThat(read(table).catalogue().debris())
                .extracting(debris -> Epochs.toUtc(debris.elements().epochMjd2000()))
                .containsExactly("2029-05-04T06:00:00.000Z", "1999-12-31T00:00:00.000Z");
    }

    @Test
    void givesEveryRowTheEpochOfTheOptionsIfItHasNone() {
        ReadOptions options = ReadOptions.DEFAULT.withEpoch(9500);
        String undated = TABLE.replace("epoch,", "").replaceAll("2029-05-0.,", "");

        assertThat(CatalogueReader.read(undated.getBytes(UTF_8), "t", options)
                        .catalogue()
                        .debris())
                .extracting(debris -> debris.elements().epochMjd2000())
                .containsExactly(9500.0, 9500.0);
        CatalogueReading dated = CatalogueReader.read(TABLE.getBytes(UTF_8), "t", options);
        assertThat(dated.catalogue()).isEqualTo(read(TABLE).catalogue());
        assertThat(dated.notes()).singleElement().asString().contains("is not used");
    }

    @Test
    void aRowOfUnitsServesThePropertiesToo() {
        String table =
                "id,epoch,a,e,i,raan,argp,M,mass_kg\n,,km,,deg,deg,deg,deg,kg\n1,2029-01-01,7000,0,3,1,0,0,900\n";

        assertThat(read(table).catalogue().properties(1).massKg()).hasValue(900);
    }

    @Test
    void keepsDesignatorsInTheNames() {
        String table = TABLE.replace("7,Upper stage", "1999-025A,").replace("\n8,", "\n99025DK,");

        assertThat(read(table).catalogue().debris())
                .extracting(Debris::name)
                .containsExactly("1999-025A", "Adapter (99025DK)");
        assertRefused(TABLE.replace("\n8,", "\n1999-025A,"), "line 3", "is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {TABLE, Samples.OMM_CSV})
    void takesPropertiesBesideTheElementsAndNotesThoseThatItCannotRead(String table) {
        String[] lines = table.split("\n", -1);
        CatalogueReading reading =
                read(lines[0] + ",Mass (t),Area [m²]\n" + lines[1] + ",1.5,12\n" + lines[2] + ",heavy,n/a\n");
        DebrisProperties first = reading.catalogue()
                .properties(reading.catalogue().debris().get(0).id());

        assertThat(first.massKg()).hasValue(1500);
        assertThat(first.areaM2()).hasValue(12);
        assertThat(reading.notes()).singleElement().asString().contains("line 3", "heavy");
    }
}
