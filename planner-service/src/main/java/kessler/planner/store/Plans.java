package kessler.planner.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kessler.kit.Secrets;
import kessler.kit.http.ApiError;
import kessler.kit.store.Database;
import kessler.kit.store.Idempotency;
import kessler.kit.store.Sql;
import kessler.messages.Wire;
import kessler.messages.view.CampaignView;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** Plans as clients create, read and stop them. Every write is on disk when it returns. */
@Singleton
public class Plans {
    private static final int ID_BYTES = 8;
    private static final String KEY_SCOPE = "plans";
    private static final List<String> DETAIL_TABLES =
            List.of("plan_input", "plan_checkpoint", "plan_best", "plan_history");

    private final Database database;

    Plans(Database database) {
        this.database = database;
    }

    /** Queues a plan, unless this key has queued it already. A full queue is a 429. */
    public StoredPlan create(
            PlanSpec spec, PlanInput input, long memoryBytes, @Nullable String idempotencyKey, int maxQueued) {
        String request = Wire.idOf(spec, input);
        return database.write(sql -> {
            String id = Idempotency.once(sql, KEY_SCOPE, idempotencyKey, request, () -> {
                requireRoom(sql, maxQueued);
                return insert(sql, spec, input, memoryBytes);
            });
            return Rows.plan(sql, id).orElseThrow();
        });
    }

    /** A sweep takes one place in the queue. The update makes other submissions wait, so that the limit is exact. */
    static void requireRoom(Sql sql, int maxQueued) {
        sql.update("UPDATE plan_counter SET last_number = last_number");
        long queued = sql.first(
                        "SELECT COUNT(DISTINCT COALESCE(sweep_id, id)) FROM plan LEFT JOIN plan_sweep ON plan_id = id"
                                + " WHERE state = 'queued'",
                        row -> row.getLong(1))
                .orElseThrow();
        if (queued >= maxQueued) {
            throw ApiError.tooManyRequests(queued + " plans wait for their start, which is the limit. Stop one, send"
                    + " this one again later, or raise KESSLER_PLANNER_MAX_QUEUED");
        }
    }

    static String insert(Sql sql, PlanSpec spec, PlanInput input, long memoryBytes) {
        sql.update("UPDATE plan_counter SET last_number = last_number + 1");
        String id = Secrets.randomHex(ID_BYTES);
        sql.update(
                "INSERT INTO plan (id, number, format_version, spec_json, progress_json, state, created_ms,"
                        + " memory_bytes) VALUES (?, (SELECT last_number FROM plan_counter), ?, ?, ?, 'queued', ?, ?)",
                id,
                Rows.FORMAT_VERSION,
                Rows.json(spec),
                Rows.json(Progress.NONE),
                System.currentTimeMillis(),
                memoryBytes);
        sql.update(
                "INSERT INTO plan_input (plan_id, rules, start_from_json) VALUES (?, ?, ?)",
                id,
                input.rules(),
                Rows.json(input.startFrom()));
        return id;
    }

    /** The plan, or a 404. */
    public StoredPlan get(String id) {
        return database.read(sql -> Rows.plan(sql, id)).orElseThrow(() -> unknown(id));
    }

    /** The newest plans, or the newest of those that came before the one with this id. */
    public List<StoredPlan> list(int limit, @Nullable String beforeId) {
        return database.read(sql -> {
            long end = beforeId == null
                    ? Long.MAX_VALUE
                    : sql.first("SELECT number FROM plan WHERE id = ?", row -> row.getLong(1), beforeId)
                            .orElseThrow(() -> unknown(beforeId));
            return sql.list("SELECT * FROM plan WHERE number < ? ORDER BY number DESC LIMIT ?", Rows::plan, end, limit);
        });
    }

    /** How many plans there are in each state that has any. */
    public Map<String, Long> countByState() {
        return database
                .read(sql -> sql.list(
                        "SELECT state, COUNT(*) FROM plan GROUP BY state",
                        row -> Map.entry(row.getString(1), row.getLong(2))))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public PlanInput input(String id) {
        return database.read(sql -> sql.first(
                        "SELECT rules, start_from_json FROM plan_input WHERE plan_id = ?",
                        row -> new PlanInput(row.getString(1), Rows.missions(row.getString(2))),
                        id))
                .orElseThrow(() -> unknown(id));
    }

    public Optional<Best> best(String id) {
        return database.read(sql -> sql.first(
                        "SELECT campaign_json, missions_json FROM plan_best WHERE plan_id = ?",
                        row -> new Best(
                                Rows.parse(row.getString(1), CampaignView.class), Rows.missions(row.getString(2))),
                        id))
                .map(best -> completed(best, id));
    }

    /** The first release stored fewer members, and no model. The others follow from the missions and the rules. */
    private Best completed(Best stored, String id) {
        if (stored.campaign().outcome() != null) {
            return stored;
        }
        List<Mission> missions = stored.missions().stream()
                .map(file -> MissionFile.parse(file.text(), file.file()))
                .toList();
        Rules rules = RulesFile.parse(input(id).rules(), "rules");
        return new Best(stored.campaign().completed(rules, missions), stored.missions());
    }

    public List<HistoryPoint> history(String id) {
        return database.read(sql -> sql.list(
                "SELECT elapsed_seconds, kind, cost_meur, launches, removed FROM plan_history WHERE plan_id = ?"
                        + " ORDER BY elapsed_seconds, kind",
                row -> new HistoryPoint(
                        row.getDouble(1), row.getString(2), row.getDouble(3), row.getInt(4), row.getInt(5)),
                id));
    }

    /** Ends a queued plan at once, and tells a running one to end. One that has ended stays as it is. */
    public StoredPlan stop(String id, boolean now) {
        return database.write(sql -> {
            sql.update(
                    "UPDATE plan SET state = 'stopped', ended_ms = ? WHERE id = ? AND state = 'queued'",
                    System.currentTimeMillis(),
                    id);
            sql.update(
                    "UPDATE plan SET state = 'stopping', stop_now = ? WHERE id = ? AND stop_now = 0"
                            + " AND state IN ('running', 'stopping')",
                    now ? 1 : 0,
                    id);
            return Rows.plan(sql, id).orElseThrow(() -> unknown(id));
        });
    }

    /** Deletes a plan that has ended, with all that it found. Any other is a 409. */
    public void delete(String id) {
        database.write(sql -> {
            StoredPlan plan = Rows.plan(sql, id).orElseThrow(() -> unknown(id));
            if (!(plan.state() instanceof PlanState.Ended)) {
                throw ApiError.conflict("plan " + id + " is " + plan.state().label() + ". Stop it with DELETE /plans/"
                                + id + "?now=true, and delete it when it has ended")
                        .ofKind("plan-not-ended", Map.of("id", id));
            }
            DETAIL_TABLES.forEach(table -> sql.update("DELETE FROM " + table + " WHERE plan_id = ?", id));
            Idempotency.forget(sql, KEY_SCOPE, id);
            Sweeps.leave(sql, id);
            return sql.update("DELETE FROM plan WHERE id = ?", id);
        });
    }

    /** The ids of the plans of this catalogue, oldest first. */
    public List<String> using(String catalogueHash) {
        return database
                .read(sql -> sql.list(
                        "SELECT * FROM plan WHERE spec_json LIKE ? ORDER BY number",
                        Rows::plan,
                        "%" + catalogueHash + "%"))
                .stream()
                .filter(plan -> plan.spec().catalogue().equals(catalogueHash))
                .map(StoredPlan::id)
                .toList();
    }

    private static ApiError unknown(String id) {
        return ApiError.notFound("there is no plan " + Text.quote(id) + ". GET /plans lists them")
                .ofKind("unknown-plan", Map.of("id", id));
    }
}
