package kessler.orbits.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.ObjectType;
import kessler.orbits.Status;
import kessler.testing.Shared;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealTablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tables/celestrak-satcat.csv               | 11900 | 0      | STAGE    | DEAD    | IND
            tables/gcat.tsv                           | 47    | 600    | STAGE    | UNKNOWN | US
            tables/discos.csv                         | 965   | 50.8   | PAYLOAD  | UNKNOWN | ''
            tables/discos.csv                         | 1314  | 0      | FRAGMENT | UNKNOWN | ''
            tables/ucs.csv.gz                         | 20580 | 11110  | UNKNOWN  | WORKING | ESA/
            sky/leo-population-2026-01-23.csv         | 25544 | 450000 | PAYLOAD  | WORKING | CIS
            sky/spacetrack-satcat-2026-01-23.json.gz  | 20580 | 0      | PAYLOAD  | UNKNOWN | US
            """)
    void readsATableAsItIsDownloaded(String file, int id, double massKg, ObjectType type, Status status, String owner) {
        CatalogueReading sample = Readings.read(Samples.TABLE);
        Catalogue one = Catalogue.of(List.of(new Debris(id, "", sample.get(7).elements())));

        DebrisProperties read = ObjectsTable.read(Shared.file("data/" + file))
                .joinTo(new CatalogueReading(one, sample.format(), List.of(), List.of()))
                .catalogue()
                .properties(id);

        assertThat(List.of(
                        read.massKg().orElse(0),
                        read.type(),
                        read.status(),
                        read.owner().orElse("")))
                .isEqualTo(List.of(massKg, type, status, owner));
    }
}
