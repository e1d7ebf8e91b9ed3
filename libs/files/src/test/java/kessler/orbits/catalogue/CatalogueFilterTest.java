package kessler.orbits.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import kessler.orbits.Debris;
import org.junit.jupiter.api.Test;

class CatalogueFilterTest {
    private final CatalogueReading reading = Readings.read("""
            id,name,epoch,a_km,e,i_deg,raan,argp,M
            1,SL-16 R/B,9000,7178.137,0.01,71,100,100,100
            2,SL-16 R/B,9000,6878.137,0.01,71,100,100,100
            3,SL-16 R/B,9000,7178.137,0.01,98,100,100,100
            4,SL-16 R/B,9000,7178.137,0.05,71,100,100,100
            5,ENVISAT,9000,7178.137,0.01,71,100,100,100
            6,SL-16 R/B DEB,9000,7178.137,0.01,71,100,100,100
            7,SL-16 R/B,9000,7178.137,0.01,71,100,100,100
            """);

    @Test
    void keepsWhatIsOnALimitAndSaysWhyTheRestWent() {
        CatalogueReading filtered =
                new CatalogueFilter(800.0, 800.0, 71.0, 71.0, null, 0.01, "r/b", "deb", null, Set.of(7)).apply(reading);

        assertThat(filtered.catalogue().debris()).extracting(Debris::id).containsExactly(1);
        assertThat(filtered.setAside())
                .extracting(object -> object.id() + ": " + object.reason())
                .containsExactly(
                        "2: its altitude, 500 km, is below 800 km",
                        "3: its inclination, 98 deg, is above 71 deg",
                        "4: its eccentricity, 0.05, is above 0.01",
                        "5: its name does not hold \"r/b\"",
                        "6: its name holds \"deb\"",
                        "7: its id is excluded");
    }

    @Test
    void keepsTheIdsAskedForAndRefusesOneThatIsNotThere() {
        assertThat(ids(Set.of(2, 5)).apply(reading).catalogue().debris())
                .extracting(Debris::id)
                .containsExactly(2, 5);
        assertThatThrownBy(() -> ids(Set.of(2, 8)).apply(reading)).hasMessageContaining("debris 8");
    }

    @Test
    void refusesLimitsThatLeaveNothing() {
        assertThatThrownBy(() -> altitudes(900, 1000).apply(reading)).hasMessageContaining("set aside all 7 objects");
        assertThatThrownBy(() -> altitudes(900, 800).apply(reading)).hasMessageContaining("Swap them");
        assertThatThrownBy(() -> altitudes(Double.NaN, 800).apply(reading)).hasMessageContaining("not a finite number");
    }

    private static CatalogueFilter ids(Set<Integer> ids) {
        return new CatalogueFilter(null, null, null, null, null, null, null, null, ids, null);
    }

    private static CatalogueFilter altitudes(double leastKm, double mostKm) {
        return new CatalogueFilter(leastKm, mostKm, null, null, null, null, null, null, null, null);
    }
}
