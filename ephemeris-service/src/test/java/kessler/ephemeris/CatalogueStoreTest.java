package kessler.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kessler.kit.store.Database;
import kessler.kit.testing.DatabaseKind;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.catalogue.CatalogueFormat;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.SetAside;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CatalogueStoreTest {
    @ParameterizedTest
    @EnumSource
    void aCatalogueSurvivesARestartBitForBit(DatabaseKind kind) {
        Catalogue catalogue = Catalogue.of(
                List.of(new Debris(
                        7,
                        "'); DROP TABLE catalogue; -- 衛星",
                        new Elements(1e-300, 7.1e6 / 3, 0.0, 1.7, -0.0, Math.PI, 0.1 + 0.2))),
                Map.of(7, DebrisProperties.of(Map.of("mass_kg", 1e4 / 3, "value_meur", 0.0))));
        Supplier<Database> opener = kind.opener("ephemeris");
        CatalogueDetails added;
        try (Database database = opener.get()) {
            added = new CatalogueStore(database, 10)
                    .add(reading(catalogue), "it's mine", null)
                    .details();
        }

        try (Database database = opener.get()) {
            CatalogueStore store = new CatalogueStore(database, 10);
            assertThat(store.load(catalogue.hash())).contains(catalogue);
            assertThat(store.details(catalogue.hash())).contains(added);
            assertThat(added.setAside()).containsExactly(new SetAside(9, "far", "too high"));
            assertThat(store.load("other")).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void onePastTheLimitIsNotKeptAndOneThatIsKnownOrDeletedTakesNoRoom(DatabaseKind kind) {
        try (Database database = kind.opener("ephemeris").get()) {
            CatalogueStore store = new CatalogueStore(database, 10);
            CatalogueReading first = reading(CatalogueGenerator.generate(10, 1));

            assertThat(store.add(first, "first", null).isNew()).isTrue();
            assertThat(store.add(first, "again", null).isNew()).isFalse();
            assertThatThrownBy(() -> store.add(reading(CatalogueGenerator.generate(1, 2)), "second", null))
                    .hasMessageContaining("would hold 11 objects");
            assertThat(store.list()).extracting(CatalogueSummary::name).containsExactly("first");

            store.rename(first.catalogue().hash(), "renamed");
            assertThat(store.list()).extracting(CatalogueSummary::name).containsExactly("renamed");
            assertThat(store.delete(first.catalogue().hash())).isTrue();
            assertThat(store.has(first.catalogue().hash())).isFalse();
            assertThat(store.add(reading(CatalogueGenerator.generate(1, 2)), "second", null)
                            .isNew())
                    .isTrue();
        }
    }

    private static CatalogueReading reading(Catalogue catalogue) {
        return new CatalogueReading(
                catalogue, CatalogueFormat.TLE, List.of(new SetAside(9, "far", "too high")), List.of("a note"));
    }
}
