package kessler.orbits.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import org.junit.jupiter.api.Test;

class AssumedSizesTest {
    private static final CatalogueReading SKY =
            Readings.read("""
            id,name,mass_kg,area_m2,rcs_size,epoch,a_km,e,i_deg,raan_deg,argp_deg,M_deg
            1,XL-1 R/B,1000,10,
            2,XL-1 R/B,1400,12,
            3,XL-1 R/B,9000,,
            4,XL-1 R/B,,,
            5,XL-1 DEB,,,MEDIUM
            6,XL-1 DEB,,,
            7,XL-1 DEB (ADAPTER),,,
            11,RELAY 1,600,,
            12,RELAY 2,610,,
            13,RELAY 3,625,,
            14,RELAY 4,,,
            21,SERIES 1,40,,
            22,SERIES 2,800,,
            23,SERIES 3,6000,,
            24,SERIES 4,,,
            """.replaceAll("(?m)^\\d.*", "$0,2030-01-01,7200,0.001,71,10,20,30"));

    @Test
    void takesTheMedianOfNamesakesOrTheFigureOfAFragmentsSize() {
        Catalogue catalogue = SKY.catalogue();

        assertThat(catalogue.debris())
                .filteredOn(debris -> debris.properties().massKg().isEmpty())
                .extracting(debris ->
                        debris.id() + ": " + debris.properties().assumedMassKg().orElse(0))
                .containsExactly("4: 1400.0", "5: 3.0", "6: 0.3", "7: 0.0", "14: 610.0", "24: 0.0");
        assertThat(catalogue.properties(4).assumedAreaM2()).hasValue(11);
        assertThat(catalogue.properties(13).assumedAreaM2()).hasValueCloseTo(5.0, within(1e-9));
        assertThat(catalogue.properties(1).assumedMassKg()).isEmpty();
        assertThat(SKY.finished().notes()).contains("Objects with no mass: 7, 24.");
    }

    @Test
    void whatIsAssumedOutlastsAFilterAndAFile() {
        Catalogue few = CatalogueFilter.NONE
                .apply(SKY, new PropertyFilter(1200.0, 1500.0, List.of("R/B,fragment"), List.of(), List.of("dead")))
                .catalogue();

        assertThat(few.debris()).extracting(Debris::id).containsExactly(2, 4);
        assertThat(Readings.read(CatalogueWriter.withNames(few)).catalogue()).isEqualTo(few);
    }

    @Test
    void aCatalogueThatKesslerWroteKeepsItsHash() {
        Catalogue bare = SKY.catalogue().withoutProperties();

        assertThat(Readings.read(CatalogueWriter.withNames(bare)).catalogue()).isEqualTo(bare);
    }
}
