package kessler.planner.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kessler.kit.Secrets;
import kessler.kit.http.ApiError;
import kessler.kit.store.Database;
import kessler.kit.store.Idempotency;
import kessler.kit.store.Sql;
import kessler.messages.Wire;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** Which plans make up each sweep. A sweep lasts as long as one of its plans does. */
@Singleton
public class Sweeps {
    private static final int ID_BYTES = 8;
    private static final String KEY_SCOPE = "sweeps";

    private final Database database;

    Sweeps(Database database) {
        this.database = database;
    }

    /** Queues every plan, in the map's order, or none. */
    public StoredSweep create(
            String name, String key, Map<String, CheckedPlan> byValue, @Nullable String idempotencyKey, int maxQueued) {
        String request = Wire.idOf(name, key, List.copyOf(byValue.keySet()), byValue);
        return get(database.write(sql -> Idempotency.once(sql, KEY_SCOPE, idempotencyKey, request, () -> {
            Plans.requireRoom(sql, maxQueued);
            String id = Secrets.randomHex(ID_BYTES);
            byValue.forEach((value, plan) -> sql.update(
                    "INSERT INTO plan_sweep (plan_id, sweep_id, name_json, rule_key, rule_value) VALUES (?, ?, ?, ?, ?)",
                    Plans.insert(sql, plan.spec(), plan.input(), plan.memoryBytes()),
                    id,
                    Rows.json(name),
                    key,
                    value));
            return id;
        })));
    }

    /** Takes a plan out of its sweep, if it has one. The last to leave frees the sweep's idempotency key. */
    static void leave(Sql sql, String planId) {
        sql.first("SELECT sweep_id FROM plan_sweep WHERE plan_id = ?", row -> row.getString(1), planId)
                .ifPresent(id -> {
                    // This locks all of the sweep's rows, so that the last two plans cannot each count on the other.
                    if (sql.update("UPDATE plan_sweep SET sweep_id = sweep_id WHERE sweep_id = ?", id) == 1) {
                        Idempotency.forget(sql, KEY_SCOPE, id);
                    }
                });
    }

    /** The sweep, or a 404. */
    public StoredSweep get(String id) {
        return database.read(sql -> find(sql, id))
                .orElseThrow(() -> ApiError.notFound(
                        "there is no sweep " + Text.quote(id) + ". A sweep is deleted with the last of its plans"));
    }

    /** Newest first. */
    public List<StoredSweep> list(int limit) {
        return database.read(sql -> sql
                .list(
                        "SELECT sweep_id FROM plan_sweep JOIN plan ON id = plan_id GROUP BY sweep_id"
                                + " ORDER BY MAX(number) DESC LIMIT ?",
                        row -> row.getString(1),
                        limit)
                .stream()
                .flatMap(id -> find(sql, id).stream())
                .toList());
    }

    private static Optional<StoredSweep> find(Sql sql, String id) {
        record Row(String name, String key, StoredSweep.Point point) {}
        List<Row> rows = sql.list(
                "SELECT * FROM plan_sweep JOIN plan ON id = plan_id WHERE sweep_id = ? ORDER BY number",
                row -> new Row(
                        Rows.parse(row.getString("name_json"), String.class),
                        row.getString("rule_key"),
                        new StoredSweep.Point(row.getString("rule_value"), Rows.plan(row))),
                id);
        return rows.stream()
                .findFirst()
                .map(first -> new StoredSweep(
                        id,
                        first.name(),
                        first.key(),
                        rows.stream().map(Row::point).toList()));
    }
}
