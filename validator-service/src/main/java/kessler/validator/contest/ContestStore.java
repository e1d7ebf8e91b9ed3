package kessler.validator.contest;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kessler.kit.http.ApiError;
import kessler.kit.store.Database;
import kessler.kit.store.Idempotency;
import kessler.kit.store.Sql;
import org.jspecify.annotations.Nullable;

/** The contests in the database. One that is stored never changes. */
@Singleton
class ContestStore {
    private static final String COLUMNS = "id, name, catalogue, opens_at_ms, closes_at_ms, opening_base_cost_meur,"
            + " closing_base_cost_meur, debris, empty_score_meur";

    private final Database database;

    ContestStore(Database database) {
        this.database = database;
    }

    /** Makes and stores a contest, unless this key has done so before for the same request. */
    Contest add(Supplier<Contest> maker, String rulesYaml, @Nullable String key, String request) {
        return get(database.write(
                sql -> Idempotency.once(sql, "contests", key, request, () -> insert(sql, maker.get(), rulesYaml))));
    }

    private static String insert(Sql sql, Contest contest, String rulesYaml) {
        sql.update(
                "INSERT INTO contest (" + COLUMNS + ", rules_yaml) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                contest.id(),
                contest.name(),
                contest.catalogue(),
                contest.opensAt().toEpochMilli(),
                contest.closesAt().toEpochMilli(),
                contest.openingBaseCostMeur(),
                contest.closingBaseCostMeur(),
                contest.debris(),
                contest.emptyScoreMeur(),
                rulesYaml);
        return contest.id();
    }

    /** The last to close comes first. */
    List<Contest> list() {
        return database.read(sql ->
                sql.list("SELECT " + COLUMNS + " FROM contest ORDER BY closes_at_ms DESC, id", ContestStore::contest));
    }

    Contest get(String id) {
        return column(COLUMNS, ContestStore::contest, id);
    }

    String rulesYaml(String id) {
        return column("rules_yaml", row -> row.getString(1), id);
    }

    private <T> T column(String columns, Sql.Row<T> reader, String id) {
        return database.read(sql -> sql.first("SELECT " + columns + " FROM contest WHERE id = ?", reader, id))
                .orElseThrow(() -> ApiError.notFound("there is no contest " + id + ". GET /contests lists them")
                        .ofKind("unknown-contest", Map.of("id", id)));
    }

    private static Contest contest(ResultSet row) throws SQLException {
        return new Contest(
                row.getString("id"),
                row.getString("name"),
                row.getString("catalogue"),
                Instant.ofEpochMilli(row.getLong("opens_at_ms")),
                Instant.ofEpochMilli(row.getLong("closes_at_ms")),
                row.getDouble("opening_base_cost_meur"),
                row.getDouble("closing_base_cost_meur"),
                row.getInt("debris"),
                row.getDouble("empty_score_meur"));
    }
}
