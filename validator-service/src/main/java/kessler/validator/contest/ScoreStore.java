package kessler.validator.contest;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import kessler.kit.store.Database;
import kessler.kit.store.Sql;
import kessler.validator.contest.Leaderboard.Standing;

/** Every score that each team has had, and the leaderboard that follows from them. */
@Singleton
class ScoreStore {
    private final Database database;

    record TeamHistory(String id, String name, List<ScorePoint> points) {}

    ScoreStore(Database database) {
        this.database = database;
    }

    static void start(Sql sql, String teamId, ScorePoint point) {
        insert(sql, teamId, 0, point);
    }

    /** Adds a point, in a transaction that holds the team's row. */
    static void append(Sql sql, String teamId, ScorePoint point) {
        int number = sql.first("SELECT last_point + 1 FROM team WHERE id = ?", row -> row.getInt(1), teamId)
                .orElseThrow();
        insert(sql, teamId, number, point);
        sql.update(
                "UPDATE team SET last_point = ?, best_point = (SELECT number FROM score_point WHERE team_id = ?"
                        + " ORDER BY score_meur, number LIMIT 1) WHERE id = ?",
                number,
                teamId,
                teamId);
    }

    private static void insert(Sql sql, String teamId, int number, ScorePoint point) {
        sql.update(
                "INSERT INTO score_point (team_id, number, at_ms, score_meur, missions, removed)"
                        + " VALUES (?, ?, ?, ?, ?, ?)",
                teamId,
                number,
                point.at().toEpochMilli(),
                point.scoreMeur(),
                point.missions(),
                point.removed());
    }

    /** One statement reads it all, so it is the board of one moment. */
    Leaderboard leaderboard(Contest contest) {
        AtomicLong points = new AtomicLong();
        List<Standing> teams = database.read(sql -> sql.list(
                """
                SELECT team.id, team.name, team.last_point, best.score_meur AS best_meur, best.at_ms AS best_at_ms,
                       latest.score_meur, latest.missions, latest.removed
                FROM team
                JOIN score_point best ON best.team_id = team.id AND best.number = team.best_point
                JOIN score_point latest ON latest.team_id = team.id AND latest.number = team.last_point
                WHERE team.contest_id = ?
                ORDER BY best.score_meur, best.at_ms, team.id
                """,
                row -> {
                    points.addAndGet(row.getLong("last_point") + 1);
                    return new Standing(
                            row.getRow(),
                            row.getString("id"),
                            row.getString("name"),
                            row.getDouble("best_meur"),
                            Instant.ofEpochMilli(row.getLong("best_at_ms")),
                            row.getDouble("score_meur"),
                            row.getInt("missions"),
                            row.getInt("removed"));
                },
                contest.id()));
        return new Leaderboard(contest, points.get(), teams);
    }

    /** The teams in the order in which they were entered, each with its points from the oldest on. */
    List<TeamHistory> history(Contest contest) {
        record Row(String id, String name, ScorePoint point) {}
        List<Row> rows = database.read(sql -> sql.list(
                "SELECT id, name, at_ms, score_meur, missions, removed FROM team JOIN score_point ON team_id = id"
                        + " WHERE contest_id = ? ORDER BY number, at_ms, id",
                row -> new Row(
                        row.getString("id"),
                        row.getString("name"),
                        new ScorePoint(
                                Instant.ofEpochMilli(row.getLong("at_ms")),
                                row.getDouble("score_meur"),
                                row.getInt("missions"),
                                row.getInt("removed"))),
                contest.id()));
        Map<String, TeamHistory> teams = new LinkedHashMap<>();
        for (Row row : rows) {
            teams.computeIfAbsent(row.id(), id -> new TeamHistory(id, row.name(), new ArrayList<>()))
                    .points()
                    .add(row.point());
        }
        return List.copyOf(teams.values());
    }
}
