package kessler.validator.contest;

import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import kessler.kit.Secrets;
import kessler.kit.http.ApiError;
import kessler.kit.store.Database;
import kessler.kit.store.Idempotency;
import kessler.kit.store.Sql;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Teams and their tokens. Only a token's hash is stored. */
@Singleton
class TeamStore {
    private static final int MAX_TEAMS = 1000;
    private static final int TOKEN_BYTES = 32;

    private final Database database;

    record TeamToken(
            String id,
            String name,

            @Schema(description = "Shown once: it is null when an Idempotency-Key is sent again") @Nullable
            String token) {}

    TeamStore(Database database) {
        this.database = database;
    }

    TeamToken add(Contest contest, String name, Instant now, @Nullable String key) {
        String newId = Ids.next();
        String token = Secrets.randomHex(TOKEN_BYTES);
        String id = database.write(sql -> Idempotency.once(sql, "teams/" + contest.id(), key, name, () -> {
            insert(sql, new Team(newId, contest.id()), name, token);
            ScoreStore.start(sql, newId, new ScorePoint(now, contest.emptyScoreMeur(), 0, 0));
            return newId;
        }));
        return new TeamToken(id, name, id.equals(newId) ? token : null);
    }

    private static void insert(Sql sql, Team team, String name, String token) {
        int teams = sql.first("SELECT COUNT(*) FROM team WHERE contest_id = ?", row -> row.getInt(1), team.contestId())
                .orElseThrow();
        if (teams >= MAX_TEAMS) {
            throw ApiError.unprocessable("a contest has at most " + MAX_TEAMS + " teams. Open another for the rest");
        }
        int rows = sql.update(
                "INSERT INTO team (id, contest_id, name, name_key, token_sha256) VALUES (?, ?, ?, ?, ?)"
                        + " ON CONFLICT (contest_id, name_key) DO NOTHING",
                team.id(),
                team.contestId(),
                name,
                Normalizer.normalize(name, Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll(" +", " "),
                Secrets.sha256(token));
        if (rows == 0) {
            throw ApiError.conflict("this contest has a team named \"" + name + "\" already. Choose another name");
        }
    }

    /** Gives the team a new token. Its old one stops working. */
    TeamToken renewToken(Team team, @Nullable String key) {
        String token = Secrets.randomHex(TOKEN_BYTES);
        String attempt = Ids.next();
        return database.write(sql -> {
            String name = sql.first(
                            "SELECT name FROM team WHERE id = ? AND contest_id = ?",
                            row -> row.getString(1),
                            team.id(),
                            team.contestId())
                    .orElseThrow(() -> ApiError.notFound(
                            "this contest has no team " + team.id() + ". Its leaderboard has the teams' ids"));
            String first = Idempotency.once(sql, "tokens/" + team.id(), key, "", () -> {
                sql.update("UPDATE team SET token_sha256 = ? WHERE id = ?", Secrets.sha256(token), team.id());
                return attempt;
            });
            return new TeamToken(team.id(), name, first.equals(attempt) ? token : null);
        });
    }

    Optional<Team> withToken(String contestId, String token) {
        return database.read(sql -> sql.first(
                "SELECT id FROM team WHERE token_sha256 = ? AND contest_id = ?",
                row -> new Team(row.getString(1), contestId),
                Secrets.sha256(token),
                contestId));
    }
}
