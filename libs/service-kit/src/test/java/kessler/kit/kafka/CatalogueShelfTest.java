package kessler.kit.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kessler.messages.CatalogueRecord;
import kessler.messages.MalformedMessageException;
import kessler.messages.Wire;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.catalogue.CatalogueGenerator;
import org.junit.jupiter.api.Test;

class CatalogueShelfTest {
    private static final Catalogue CATALOGUE = Catalogue.of(
            CatalogueGenerator.generate(6, 1).debris(),
            Map.of(2, DebrisProperties.of(Map.of("mass_kg", 8300.1, "stay_days", 0.0))));

    @Test
    void recordsMayComeInAnyOrderAndTwice() {
        for (int seed = 0; seed < 50; seed++) {
            List<CatalogueRecord> records = new ArrayList<>(CatalogueRecord.of(CATALOGUE));
            Collections.shuffle(records, new Random(seed));
            CatalogueShelf shelf = new CatalogueShelf();

            for (CatalogueRecord record : records) {
                assertThat(shelf.find(CATALOGUE.hash())).isEmpty();
                shelf.add(record);
                shelf.add(Wire.decode(Wire.encode(record), CatalogueRecord.class));
            }

            assertThat(shelf.find(CATALOGUE.hash())).contains(CATALOGUE);
        }
    }

    @Test
    void aCatalogueOrPartOfOneIsKnownByItsKeysUntilItIsForgottenAndMayComeAgain() {
        CatalogueShelf shelf = new CatalogueShelf();
        List<CatalogueRecord> records = CatalogueRecord.of(CATALOGUE);
        for (List<CatalogueRecord> published : List.of(records, records.subList(4, 7), records)) {
            published.forEach(shelf::add);
            assertThat(shelf.find(CATALOGUE.hash()).isPresent()).isEqualTo(published.equals(records));
            assertThat(shelf.hashes()).containsExactly(CATALOGUE.hash());
            assertThat(shelf.keysOf(CATALOGUE.hash()))
                    .containsExactlyInAnyOrderElementsOf(
                            published.stream().map(CatalogueRecord::key).toList());

            shelf.forget(CatalogueRecord.catalogueOf(records.get(0).key()));
            assertThat(shelf.hashes()).isEmpty();
        }
    }

    @Test
    void objectsWithAnotherHashAreRefusedAndALaterPublicationMendsIt() {
        CatalogueShelf shelf = new CatalogueShelf();
        CatalogueRecord.of(CATALOGUE).subList(0, 5).forEach(shelf::add);

        assertThatThrownBy(() -> shelf.add(new CatalogueRecord.CatalogueManifest(CATALOGUE.hash(), 5)))
                .isInstanceOf(MalformedMessageException.class);
        assertThat(shelf.find(CATALOGUE.hash())).isEmpty();

        CatalogueRecord.of(CATALOGUE).forEach(shelf::add);
        assertThat(shelf.find(CATALOGUE.hash())).contains(CATALOGUE);
    }
}
