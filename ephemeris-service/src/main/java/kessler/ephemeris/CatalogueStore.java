package kessler.ephemeris;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.kit.http.ApiError;
import kessler.kit.store.Database;
import kessler.kit.store.Idempotency;
import kessler.kit.store.Sql;
import kessler.kit.store.StoredJson;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.RiskText;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.SetAside;
import kessler.risk.RiskTable;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The catalogues in the database. One keeps its objects for good, and the name that it first came with until it is renamed. */
@Singleton
class CatalogueStore {
    private static final String SUMMARY = "hash, name, size, created_at_ms";

    private final Cache<String, Catalogue> loaded =
            Caffeine.newBuilder().softValues().build();
    private final Database database;
    private final long maxStoredObjects;

    private record Account(String format, List<SetAside> setAside, List<String> notes) {
        static Account of(CatalogueReading reading) {
            return new Account(reading.format().label(), reading.setAside(), reading.notes());
        }

        CatalogueDetails about(CatalogueSummary stored) {
            return new CatalogueDetails(
                    stored.hash(), stored.name(), stored.size(), stored.createdAt(), format, setAside, notes);
        }
    }

    private record StoredDebris(int id, String name, Elements elements) {}

    /** A row of an earlier release has no traits. */
    private record StoredProperties(
            Map<Integer, Map<String, Double>> byId,
            @Nullable Map<Integer, Map<String, String>> traitsById) {
        static StoredProperties of(Catalogue catalogue) {
            return new StoredProperties(
                    known(catalogue, DebrisProperties::asMap), known(catalogue, DebrisProperties::traits));
        }

        private static <V> Map<Integer, Map<String, V>> known(
                Catalogue catalogue, Function<DebrisProperties, Map<String, V>> part) {
            return catalogue.debris().stream()
                    .filter(debris -> !part.apply(debris.properties()).isEmpty())
                    .collect(Collectors.toMap(Debris::id, debris -> part.apply(debris.properties())));
        }

        DebrisProperties of(int id) {
            return DebrisProperties.of(
                    byId.getOrDefault(id, Map.of()),
                    traitsById == null ? Map.of() : traitsById.getOrDefault(id, Map.of()));
        }
    }

    /** A row's text, which is read after the connection has gone back to the pool. */
    private record Content(
            String debrisJson,
            @Nullable String propertiesJson,
            @Nullable String riskJson,
            String accountJson) {
        Catalogue catalogue() {
            StoredProperties properties = propertiesJson == null
                    ? new StoredProperties(Map.of(), null)
                    : StoredJson.read(propertiesJson, StoredProperties.class);
            Catalogue plain = Catalogue.of(Stream.of(StoredJson.read(debrisJson, StoredDebris[].class))
                    .map(debris -> new Debris(debris.id, debris.name, debris.elements, properties.of(debris.id)))
                    .toList());
            return (riskJson == null ? plain : plain.withRisk(StoredJson.read(riskJson, RiskText.class)))
                    .withNotes(StoredJson.read(accountJson, Account.class).notes());
        }
    }

    /** The details tell of the reading just given, which may differ from the first that had this hash. */
    record Added(CatalogueDetails details, boolean isNew) {}

    CatalogueStore(Database database, @ConfigProperty(name = "ephemeris.max-stored-objects") long maxStoredObjects) {
        this.database = database;
        this.maxStoredObjects = maxStoredObjects;
    }

    Added add(CatalogueReading reading, String name, @Nullable String idempotencyKey) {
        Catalogue catalogue = reading.catalogue();
        Account account = Account.of(reading);
        String debrisJson = StoredJson.write(catalogue.debris().stream()
                .map(debris -> new StoredDebris(debris.id(), debris.name(), debris.elements()))
                .toList());
        String propertiesJson = StoredJson.write(StoredProperties.of(catalogue));
        String riskJson = catalogue.risk().map(StoredJson::write).orElse(null);
        String partnersHash = catalogue
                .risk()
                .map(text -> RiskTable.skyOf(text).basis().population())
                .orElse(null);
        return database.write(sql -> {
            Idempotency.once(sql, "catalogues", idempotencyKey, catalogue.hash(), catalogue::hash);
            int rows = sql.update(
                    "INSERT INTO catalogue (" + SUMMARY
                            + ", account_json, debris_json, properties_json, risk_json, partners_hash)"
                            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"
                            + " ON CONFLICT DO NOTHING",
                    catalogue.hash(),
                    name,
                    catalogue.size(),
                    System.currentTimeMillis(),
                    StoredJson.write(account),
                    debrisJson,
                    propertiesJson,
                    riskJson,
                    partnersHash);
            if (rows > 0) {
                requireRoom(sql);
            }
            CatalogueSummary stored = sql.first(
                            "SELECT " + SUMMARY + " FROM catalogue WHERE hash = ?",
                            CatalogueStore::summary,
                            catalogue.hash())
                    .orElseThrow();
            return new Added(account.about(stored), rows > 0);
        });
    }

    /** Every service reads every catalogue as it starts, so their sum sets how long that takes. */
    private void requireRoom(Sql sql) {
        long objects = sql.first("SELECT SUM(size) FROM catalogue", row -> row.getLong(1))
                .orElseThrow();
        if (objects > maxStoredObjects) {
            throw ApiError.unprocessable(
                    "with this one the catalogues would hold " + objects + " objects; the limit is " + maxStoredObjects
                            + ". Filter it, delete another, or raise KESSLER_EPHEMERIS_MAX_STORED_OBJECTS");
        }
    }

    void rename(String hash, String name) {
        database.write(sql -> sql.update("UPDATE catalogue SET name = ? WHERE hash = ?", name, hash));
    }

    /** Whether there was such a catalogue. */
    boolean delete(String hash) {
        int rows = database.write(sql -> sql.update("DELETE FROM catalogue WHERE hash = ?", hash));
        loaded.invalidate(hash);
        return rows > 0;
    }

    boolean has(String hash) {
        return database.read(sql -> sql.first("SELECT 1 FROM catalogue WHERE hash = ?", row -> true, hash))
                .isPresent();
    }

    /** Newest first. */
    List<CatalogueSummary> list() {
        return database.read(sql -> sql.list(
                "SELECT " + SUMMARY + " FROM catalogue ORDER BY created_at_ms DESC, hash", CatalogueStore::summary));
    }

    Optional<CatalogueDetails> details(String hash) {
        return database.read(sql -> sql.first(
                "SELECT " + SUMMARY + ", account_json FROM catalogue WHERE hash = ?",
                row -> StoredJson.read(row.getString("account_json"), Account.class)
                        .about(summary(row)),
                hash));
    }

    Optional<Catalogue> load(String hash) {
        return has(hash)
                ? Optional.ofNullable(loaded.get(hash, unused -> read(hash).orElse(null)))
                : Optional.empty();
    }

    private Optional<Catalogue> read(String hash) {
        return database.read(sql -> sql.first(
                        "SELECT debris_json, properties_json, risk_json, account_json FROM catalogue WHERE hash = ?",
                        row -> new Content(row.getString(1), row.getString(2), row.getString(3), row.getString(4)),
                        hash))
                .map(Content::catalogue);
    }

    private static CatalogueSummary summary(ResultSet row) throws SQLException {
        return new CatalogueSummary(
                row.getString("hash"),
                row.getString("name"),
                row.getInt("size"),
                Instant.ofEpochMilli(row.getLong("created_at_ms")));
    }
}
