package kessler.planner.store;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import kessler.kit.store.Database;
import kessler.kit.store.Sql;
import kessler.search.job.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Plans as a replica runs them. It holds a plan by a lease, which each report renews; when the lease runs out, any
 * replica may claim the plan. A claim raises the plan's attempt, and writes of an earlier attempt change nothing.
 */
@Singleton
public class Runs {
    static final Duration LEASE = Duration.ofSeconds(10);

    private static final String LIVE = "state IN ('queued', 'running', 'stopping')";
    private static final String HELD = "id = ? AND attempt = ? AND " + LIVE;

    /** A sweep's plans run one after another, so that each has as much of the workers as the others. */
    private static final String IN_TURN = "NOT EXISTS (SELECT 1 FROM plan_sweep own"
            + " JOIN plan_sweep other ON other.sweep_id = own.sweep_id JOIN plan earlier ON earlier.id = other.plan_id"
            + " WHERE own.plan_id = plan.id AND earlier.number < plan.number AND earlier.ended_ms IS NULL)";

    private final Database database;

    Runs(Database database) {
        this.database = database;
    }

    /** What a job has to store since its last report. */
    public record Report(
            Progress progress,
            List<HistoryPoint> points,
            @Nullable Checkpoint checkpoint) {}

    /** The plans that have not ended and that nobody holds, oldest first. */
    public List<StoredPlan> unheld(Instant now) {
        return database.read(sql -> sql.list(
                "SELECT * FROM plan WHERE " + LIVE + " AND lease_until_ms < ? AND " + IN_TURN + " ORDER BY number",
                Rows::plan,
                now.toEpochMilli()));
    }

    /** Takes the plan up, unless another replica just has. The result is the claim that the other methods ask for. */
    public Optional<StoredPlan> claim(String id, Instant now) {
        return database.write(sql -> claim(sql, id, now.toEpochMilli()));
    }

    private static Optional<StoredPlan> claim(Sql sql, String id, long nowMs) {
        int claimed = sql.update(
                "UPDATE plan SET attempt = attempt + 1, lease_until_ms = ?, started_ms = COALESCE(started_ms, ?),"
                        + " state = CASE state WHEN 'queued' THEN 'running' ELSE state END"
                        + " WHERE id = ? AND lease_until_ms < ? AND " + LIVE,
                nowMs + LEASE.toMillis(),
                nowMs,
                id,
                nowMs);
        return claimed == 0 ? Optional.empty() : Rows.plan(sql, id);
    }

    public Optional<Checkpoint> checkpoint(StoredPlan claim) {
        return database.read(sql -> sql.first(
                "SELECT checkpoint_json FROM plan_checkpoint WHERE plan_id = ?",
                row -> Rows.parse(row.getString(1), Checkpoint.class),
                claim.id()));
    }

    /** Stores the report and renews the lease. Gives the plan's state, or nothing if the claim no longer holds. */
    public Optional<PlanState> renew(StoredPlan claim, Report report, Instant now) {
        return database.write(sql -> store(sql, claim, report, now.plus(LEASE))
                ? sql.first("SELECT state, stop_now, error FROM plan WHERE id = ?", Rows::state, claim.id())
                : Optional.empty());
    }

    /** Stores the report, and lets another replica take the plan up at once. */
    public void release(StoredPlan claim, Report report) {
        database.write(sql -> store(sql, claim, report, Instant.EPOCH));
    }

    public void end(StoredPlan claim, Report report, PlanState.Ended end, Instant now) {
        database.write(sql -> {
            if (store(sql, claim, report, now)) {
                sql.update(
                        "UPDATE plan SET state = ?, error = ?, ended_ms = ? WHERE id = ?",
                        end.label(),
                        end instanceof PlanState.Failed failed ? failed.error() : null,
                        now.toEpochMilli(),
                        claim.id());
                sql.update("DELETE FROM plan_checkpoint WHERE plan_id = ?", claim.id());
            }
            return end;
        });
    }

    /**
     * Keeps a validated campaign if the claim still holds, and says whether it did. The search offers only gains, and
     * under most objectives a gain costs more.
     */
    public boolean offer(StoredPlan claim, Best best, Standing standing, double elapsedSeconds) {
        String campaignJson = Rows.json(best.campaign());
        String missionsJson = Rows.json(best.missions());
        return database.write(sql -> {
            boolean isNewCost = sql.first(
                            "SELECT 1 FROM plan WHERE id = ? AND best_cost_meur = ?",
                            row -> true,
                            claim.id(),
                            standing.costMeur())
                    .isEmpty();
            int kept = sql.update(
                    "UPDATE plan SET best_cost_meur = ?, best_launches = ?, best_removed = ?" + " WHERE " + HELD,
                    standing.costMeur(),
                    standing.launches(),
                    standing.removed(),
                    claim.id(),
                    claim.attempts());
            if (kept > 0) {
                sql.update(
                        "INSERT INTO plan_best (plan_id, campaign_json, missions_json) VALUES (?, ?, ?)"
                                + " ON CONFLICT (plan_id) DO UPDATE"
                                + " SET campaign_json = excluded.campaign_json, missions_json = excluded.missions_json",
                        claim.id(),
                        campaignJson,
                        missionsJson);
                if (isNewCost) {
                    add(sql, claim, HistoryPoint.validated(elapsedSeconds, standing));
                }
            }
            return kept > 0;
        });
    }

    private static boolean store(Sql sql, StoredPlan claim, Report report, Instant leaseUntil) {
        int held = sql.update(
                "UPDATE plan SET progress_json = ?, lease_until_ms = ? WHERE " + HELD,
                Rows.json(report.progress()),
                leaseUntil.toEpochMilli(),
                claim.id(),
                claim.attempts());
        if (held == 0) {
            return false;
        }
        report.points().forEach(point -> add(sql, claim, point));
        Checkpoint checkpoint = report.checkpoint();
        if (checkpoint != null) {
            sql.update(
                    "INSERT INTO plan_checkpoint (plan_id, checkpoint_json) VALUES (?, ?)"
                            + " ON CONFLICT (plan_id) DO UPDATE SET checkpoint_json = excluded.checkpoint_json",
                    claim.id(),
                    Rows.json(checkpoint));
        }
        return true;
    }

    private static void add(Sql sql, StoredPlan claim, HistoryPoint point) {
        sql.update(
                "INSERT INTO plan_history (plan_id, elapsed_seconds, kind, cost_meur, launches, removed)"
                        + " VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                claim.id(),
                point.elapsedSeconds(),
                point.kind(),
                point.costMeur(),
                point.launches(),
                point.removed());
    }
}
