package kessler.ephemeris;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kessler.kit.http.ApiError;
import kessler.kit.store.Database;
import kessler.kit.store.StoredJson;
import kessler.messages.Wire;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.text.Text;
import kessler.risk.Outlook;
import kessler.risk.Population;
import kessler.risk.Ranking;
import org.jspecify.annotations.Nullable;

/** The populations in the database, and the rankings that were last worked out from them. No other service holds one. */
@Singleton
class PopulationStore {
    private static final int MAX_STORED = 50;

    /** A ranking of today's sky takes some 60 MB. */
    private static final int MOST_KEPT = 2;

    private final Database database;
    private final Cache<String, Sky> skies =
            Caffeine.newBuilder().maximumSize(MOST_KEPT).softValues().build();
    private final Cache<Key, Ranking> rankings =
            Caffeine.newBuilder().maximumSize(MOST_KEPT).softValues().build();

    /** The partners, and the objects that a plan may choose from. */
    record Sky(Population population, Catalogue targets) {}

    private record Key(String partnersHash, List<String> sources, Outlook outlook) {}

    private record Texts(String partnersCsv, @Nullable String targetsCsv) {}

    PopulationStore(Database database) {
        this.database = database;
    }

    static String hashOf(Sky sky) {
        return Wire.idOf(sky.population.objects().hash(), sky.targets.hash(), sky.population.sources());
    }

    /** Whether it is new. */
    boolean add(Sky sky, String name, List<String> notes) {
        Catalogue partners = sky.population.objects();
        long nowMs = System.currentTimeMillis();
        PopulationDetails details = new PopulationDetails(
                hashOf(sky),
                name,
                partners.size(),
                sky.targets.size(),
                Instant.ofEpochMilli(nowMs).toString(),
                sky.population.shortfall().isEmpty(),
                sky.population.sources(),
                Stream.concat(sky.population.shortfall().stream(), notes.stream())
                        .toList());
        Texts texts = new Texts(
                CatalogueWriter.withNames(partners),
                sky.targets.equals(partners)
                        ? null
                        : sky.targets.size() == 0 ? "" : CatalogueWriter.withNames(sky.targets));
        boolean isNew = database.write(sql -> {
            int rows = sql.update(
                    "INSERT INTO population (hash, partners_hash, created_at_ms, details_json, partners_csv, targets_csv)"
                            + " VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    details.hash(),
                    partners.hash(),
                    nowMs,
                    StoredJson.write(details),
                    texts.partnersCsv,
                    texts.targetsCsv);
            if (sql.first("SELECT COUNT(*) FROM population", row -> row.getInt(1))
                            .orElseThrow()
                    > MAX_STORED) {
                throw ApiError.unprocessable(MAX_STORED
                        + " populations are stored, which is the limit. Delete one with DELETE /populations/{hash}");
            }
            return rows > 0;
        });
        skies.put(details.hash(), sky);
        return isNew;
    }

    /** Newest first. */
    List<PopulationDetails> list() {
        return database.read(sql -> sql.list(
                "SELECT details_json FROM population ORDER BY created_at_ms DESC, hash", PopulationStore::details));
    }

    PopulationDetails details(String hash) {
        return database.read(sql ->
                        sql.first("SELECT details_json FROM population WHERE hash = ?", PopulationStore::details, hash))
                .orElseThrow(() -> unknown(hash));
    }

    /** A population's hash, from that or from the hash of its partners, which is what figures of risk name. */
    Optional<String> resolve(String hash) {
        return database.read(sql -> sql.first(
                "SELECT hash FROM population WHERE hash = ? OR partners_hash = ? ORDER BY hash <> ?, created_at_ms",
                row -> row.getString(1),
                hash,
                hash,
                hash));
    }

    String partnersCsv(String hash) {
        String own = resolve(hash).orElse(hash);
        return database.read(sql ->
                        sql.first("SELECT partners_csv FROM population WHERE hash = ?", row -> row.getString(1), own))
                .orElseThrow(() -> unknown(hash));
    }

    Sky sky(String hash) {
        List<String> sources = details(hash).sources();
        return skies.get(hash, key -> {
            Texts texts = database.read(sql -> sql.first(
                            "SELECT partners_csv, targets_csv FROM population WHERE hash = ?",
                            row -> new Texts(row.getString(1), row.getString(2)),
                            hash))
                    .orElseThrow(() -> unknown(hash));
            Catalogue partners = parsed(texts.partnersCsv);
            return new Sky(
                    new Population(partners, sources), texts.targetsCsv == null ? partners : parsed(texts.targetsCsv));
        });
    }

    Ranking ranking(Population population, Outlook outlook) {
        return rankings.get(
                new Key(population.objects().hash(), population.sources(), outlook),
                key -> new Ranking(population, outlook));
    }

    /** The last copy of some partners stays while a catalogue's risks rest on them. */
    void delete(String hash) {
        database.write(sql -> {
            String partnersHash = sql.first(
                            "SELECT partners_hash FROM population WHERE hash = ?", row -> row.getString(1), hash)
                    .orElseThrow(() -> unknown(hash));
            sql.update("DELETE FROM population WHERE hash = ?", hash);
            List<String> users = sql.list(
                    "SELECT hash FROM catalogue WHERE partners_hash = ?"
                            + " AND partners_hash NOT IN (SELECT partners_hash FROM population)",
                    row -> row.getString(1),
                    partnersHash);
            if (!users.isEmpty()) {
                throw ApiError.conflict("the risks of these catalogues rest on the population: " + Text.listed(users, 5)
                                + ". Delete each with DELETE /catalogues/{hash} first")
                        .with("catalogues", users)
                        .ofKind("population-in-use", Map.of("count", users.size()));
            }
            return users;
        });
        skies.invalidate(hash);
    }

    private static Catalogue parsed(String csv) {
        return csv.isEmpty()
                ? Catalogue.of(List.of())
                : CatalogueReader.read(csv.getBytes(StandardCharsets.UTF_8), "the stored population")
                        .catalogue();
    }

    private static PopulationDetails details(ResultSet row) throws SQLException {
        return StoredJson.read(row.getString(1), PopulationDetails.class);
    }

    static ApiError unknown(String hash) {
        return ApiError.notFound("there is no population " + Text.quote(hash) + ". GET /populations lists them")
                .ofKind("unknown-population", Map.of("hash", hash));
    }
}
