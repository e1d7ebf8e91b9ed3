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

    private final List<CatalogueRecord> topic = new ArrayList<>();
    private int rereadings;

    private CatalogueShelf newShelf() {
        return new CatalogueShelf((hash, first, last) -> {
            rereadings++;
            return topic.subList((int) first, (int) last + 1).stream()
                    .distinct()
                    .filter(record -> record instanceof CatalogueRecord.DebrisState
                            && record.catalogue().equals(hash))
                    .map(CatalogueRecord.DebrisState.class::cast)
                    .toList();
        });
    }

    private void publish(CatalogueShelf shelf, List<CatalogueRecord> records) {
        for (CatalogueRecord record : records) {
            topic.add(record);
            shelf.add(record, topic.size() - 1);
        }
    }

    @Test
    void objectsAreHeldOnlyOnceTheyAreAskedFor() {
        CatalogueShelf shelf = newShelf();
        publish(shelf, CatalogueRecord.of(CATALOGUE));
        assertThat(shelf.has(CATALOGUE.hash())).isTrue();
        assertThat(rereadings).isZero();

        assertThat(shelf.find(CATALOGUE.hash()).orElseThrow())
                .isSameAs(shelf.find(CATALOGUE.hash()).orElseThrow());
        assertThat(rereadings).isOne();
    }

    @Test
    void aRepeatIsFoundAfterCompactionAndALossIsNotTakenForTheCatalogue() {
        CatalogueShelf shelf = newShelf();
        List<CatalogueRecord> records = CatalogueRecord.of(CATALOGUE);
        publish(shelf, records);
        topic.set(0, records.get(1));
        assertThatThrownBy(() -> shelf.find(CATALOGUE.hash())).hasMessageContaining("no longer has the whole");

        publish(shelf, records.subList(0, 1));
        assertThat(shelf.find(CATALOGUE.hash())).contains(CATALOGUE);
    }

    @Test
    void recordsMayComeInAnyOrderAndTwice() {
        for (int seed = 0; seed < 50; seed++) {
            List<CatalogueRecord> records = new ArrayList<>(CatalogueRecord.of(CATALOGUE));
            Collections.shuffle(records, new Random(seed));
            CatalogueShelf shelf = newShelf();

            for (CatalogueRecord record : records) {
                assertThat(shelf.find(CATALOGUE.hash())).isEmpty();
                publish(shelf, List.of(record, Wire.decode(Wire.encode(record), CatalogueRecord.class)));
            }

            assertThat(shelf.find(CATALOGUE.hash())).contains(CATALOGUE);
        }
    }

    @Test
    void aCatalogueOrPartOfOneIsKnownByItsKeysUntilItIsForgottenAndMayComeAgain() {
        CatalogueShelf shelf = newShelf();
        List<CatalogueRecord> records = CatalogueRecord.of(CATALOGUE);
        for (List<CatalogueRecord> published : List.of(records, records.subList(4, 7), records)) {
            publish(shelf, published);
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
        CatalogueShelf shelf = newShelf();
        publish(shelf, CatalogueRecord.of(CATALOGUE).subList(0, 5));

        assertThatThrownBy(() -> publish(
                        shelf, List.of(new CatalogueRecord.CatalogueManifest(CATALOGUE.hash(), 5, List.of(), null))))
                .isInstanceOf(MalformedMessageException.class);
        assertThat(shelf.find(CATALOGUE.hash())).isEmpty();

        publish(shelf, CatalogueRecord.of(CATALOGUE));
        assertThat(shelf.find(CATALOGUE.hash())).contains(CATALOGUE);
    }
}
