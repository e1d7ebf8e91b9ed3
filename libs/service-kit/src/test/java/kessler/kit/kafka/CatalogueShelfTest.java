package kessler.kit.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import kessler.messages.CatalogueRecord;
import kessler.messages.MalformedMessageException;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueGenerator;
import org.junit.jupiter.api.Test;

class CatalogueShelfTest {
    private static final Catalogue CATALOGUE = CatalogueGenerator.generate(6, 1);

    @Test
    void recordsMayComeInAnyOrderAndTwice() {
        for (int seed = 0; seed < 50; seed++) {
            List<CatalogueRecord> records = new ArrayList<>(CatalogueRecord.of(CATALOGUE));
            Collections.shuffle(records, new Random(seed));
            CatalogueShelf shelf = new CatalogueShelf();

            for (CatalogueRecord record : records) {
                assertThat(shelf.find(CATALOGUE.hash())).isEmpty();
                shelf.add(record);
                shelf.add(record);
            }

            assertThat(shelf.find(CATALOGUE.hash())).contains(CATALOGUE);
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
