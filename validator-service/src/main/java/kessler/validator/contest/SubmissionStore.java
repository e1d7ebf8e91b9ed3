package kessler.validator.contest;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import kessler.kit.store.Database;
import kessler.kit.store.Idempotency;
import kessler.kit.store.Sql;
import kessler.kit.store.StoredJson;
import kessler.scoring.CampaignReport;
import kessler.scoring.MissionReport;
import kessler.scoring.Validator;
import kessler.validator.contest.Submission.Status;
import org.jspecify.annotations.Nullable;

/**
 * The teams' missions. Every method takes the team and sees no other's rows. A change and the score that follows from
 * it are one transaction, which holds the team's row, so any number of validators may share the database.
 */
@Singleton
class SubmissionStore {
    private static final String SELECT = "SELECT id, file, received_at_ms, base_cost_meur, replaces, status,"
            + " verdict_json FROM submission WHERE team_id = ?";
    private static final String IN_ORDER = " ORDER BY received_at_ms, number";

    private final Database database;
    private final ContestLimits limits;

    /** A mission file as it arrived. */
    record Upload(String file, String text, List<String> replaces, Instant receivedAt) {}

    record Pending(String id, Team team) {}

    SubmissionStore(Database database, ContestLimits limits) {
        this.database = database;
        this.limits = limits;
    }

    /** Stores a submission as pending. A key that comes again gets the first one back, even after the close. */
    Submission receive(Contest contest, Team team, Upload upload, @Nullable String key) {
        String request = upload.file() + "\n" + upload.replaces() + "\n" + upload.text();
        return database.write(sql -> get(
                sql,
                team,
                Idempotency.once(
                        sql, "missions/" + team.id(), key, request, () -> insert(sql, contest, team, upload))));
    }

    private String insert(Sql sql, Contest contest, Team team, Upload upload) {
        contest.requireOpenAt(upload.receivedAt());
        sql.update("UPDATE team SET submissions = submissions + 1 WHERE id = ?", team.id());
        int number = sql.first("SELECT submissions FROM team WHERE id = ?", row -> row.getInt(1), team.id())
                .orElseThrow();
        if (number > limits.maxSubmissions()) {
            throw ApiError.unprocessable("a team may send " + limits.maxSubmissions()
                    + " missions in all. Ask the organiser to raise KESSLER_VALIDATOR_MAX_SUBMISSIONS");
        }
        if (withStatus(sql, team, Status.PENDING).size() >= limits.maxPending()) {
            throw ApiError.tooManyRequests(limits.maxPending()
                    + " of the team's missions wait for a verdict. Send this one when they have it");
        }
        String id = Ids.next();
        sql.update(
                "INSERT INTO submission (id, team_id, number, file, received_at_ms, base_cost_meur, replaces, status,"
                        + " content) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                team.id(),
                number,
                upload.file(),
                upload.receivedAt().toEpochMilli(),
                contest.baseCostMeurAt(upload.receivedAt()),
                String.join(",", upload.replaces()),
                Status.PENDING.label(),
                upload.text());
        return id;
    }

    /** Gives a pending submission its verdict. It is empty if another validator was there first. */
    Optional<Verdict> settle(Team team, String id, MissionReport report, Validator validator) {
        return database.write(sql -> {
            hold(sql, team);
            Submission submission = get(sql, team, id);
            if (submission.status() != Status.PENDING) {
                return Optional.empty();
            }
            Verdict verdict = Verdict.on(
                    submission,
                    report.withBaseCost(submission.baseCostMeur()),
                    withStatus(sql, team, Status.ACCEPTED),
                    validator);
            sql.update("UPDATE submission SET verdict_json = ? WHERE id = ?", StoredJson.write(verdict), id);
            mark(sql, id, verdict.status());
            if (verdict.status() == Status.ACCEPTED) {
                submission.replaces().forEach(replaced -> mark(sql, replaced, Status.REPLACED));
                rescore(sql, team, submission.receivedAt(), validator);
            }
            return Optional.of(verdict);
        });
    }

    /** Takes an accepted mission out of the team's campaign. To do so again changes nothing. */
    Submission withdraw(Contest contest, Team team, String id, Instant receivedAt, Validator validator) {
        return database.write(sql -> {
            hold(sql, team);
            Submission submission = get(sql, team, id);
            if (submission.status() == Status.WITHDRAWN) {
                return submission;
            }
            contest.requireOpenAt(receivedAt);
            if (!withStatus(sql, team, Status.PENDING).isEmpty()) {
                // Otherwise the verdict on an earlier submission would depend on how long it had queued.
                throw ApiError.conflict("a mission of the team's waits for its verdict. Withdraw this when it has it");
            }
            if (submission.status() != Status.ACCEPTED) {
                throw ApiError.conflict("submission " + id + " is "
                        + submission.status().label() + ". Only an accepted mission can be withdrawn");
            }
            mark(sql, id, Status.WITHDRAWN);
            rescore(sql, team, receivedAt, validator);
            return get(sql, team, id);
        });
    }

    /** Oldest first. */
    List<Submission> list(Team team) {
        return database.read(sql -> sql.list(SELECT + IN_ORDER, SubmissionStore::submission, team.id()));
    }

    Submission get(Team team, String id) {
        return database.read(sql -> get(sql, team, id));
    }

    String text(Team team, String id) {
        return database.read(sql -> sql.first(
                        "SELECT content FROM submission WHERE team_id = ? AND id = ?",
                        row -> row.getString(1),
                        team.id(),
                        id))
                .orElseThrow(() -> unknown(id));
    }

    Optional<Submission> oldestPending(Team team) {
        return database.read(sql -> withStatus(sql, team, Status.PENDING)).stream()
                .findFirst();
    }

    /** What waits for a verdict, in every contest. */
    List<Pending> pending() {
        return database.read(sql -> sql.list(
                "SELECT submission.id, team_id, contest_id FROM submission JOIN team ON team.id = team_id"
                        + " WHERE status = ?" + IN_ORDER,
                row -> new Pending(row.getString(1), new Team(row.getString(2), row.getString(3))),
                Status.PENDING.label()));
    }

    private static void hold(Sql sql, Team team) {
        sql.update("UPDATE team SET submissions = submissions WHERE id = ?", team.id());
    }

    private static void mark(Sql sql, String id, Status status) {
        sql.update("UPDATE submission SET status = ? WHERE id = ?", status.label(), id);
    }

    private static void rescore(Sql sql, Team team, Instant at, Validator validator) {
        List<MissionReport> missions = withStatus(sql, team, Status.ACCEPTED).stream()
                .map(Submission::report)
                .toList();
        CampaignReport campaign = validator.campaign(missions);
        ScoreStore.append(sql, team.id(), new ScorePoint(at, campaign.costMeur(), missions.size(), campaign.removed()));
    }

    private static List<Submission> withStatus(Sql sql, Team team, Status status) {
        return sql.list(SELECT + " AND status = ?" + IN_ORDER, SubmissionStore::submission, team.id(), status.label());
    }

    private static Submission get(Sql sql, Team team, String id) {
        return sql.first(SELECT + " AND id = ?", SubmissionStore::submission, team.id(), id)
                .orElseThrow(() -> unknown(id));
    }

    private static ApiError unknown(String id) {
        return ApiError.notFound("the team has no submission " + id + ". Check the id in the list of its missions");
    }

    /** Release 903554a kept a summary's servicer at the head of its fingerprint. */
    private static String withServicerApart(String json) {
        return json.replaceFirst("\"fingerprint\":\"servicer (-?\\d+):", "\"servicer\":$1,\"fingerprint\":\"");
    }

    private static Submission submission(ResultSet row) throws SQLException {
        String json = row.getString("verdict_json");
        Verdict verdict = json == null ? Verdict.NONE : StoredJson.read(withServicerApart(json), Verdict.class);
        return new Submission(
                row.getString("id"),
                row.getString("file"),
                Instant.ofEpochMilli(row.getLong("received_at_ms")),
                row.getDouble("base_cost_meur"),
                Status.valueOf(row.getString("status").toUpperCase(Locale.ROOT)),
                Inputs.items(row.getString("replaces")),
                verdict.reason(),
                verdict.failures(),
                verdict.summary());
    }
}
