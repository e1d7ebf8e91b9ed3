package kessler.kit.store;

import java.util.function.Supplier;
import kessler.kit.Secrets;
import kessler.orbits.InputException;
import org.jspecify.annotations.Nullable;

/** Makes a POST safe to send again. The key is stored in the same transaction as what the request creates. */
public final class Idempotency {
    public static final String HEADER = "Idempotency-Key";

    private static final int MAX_KEY_LENGTH = 200;

    private Idempotency() {}

    /**
     * Runs {@code create} unless this key has been used in this scope, and returns the first run's result. Call it
     * inside {@link Database#write}: a concurrent request with the same key waits there for this one to end.
     *
     * @param request whatever tells this request from another; a key that comes back with another is refused
     */
    public static String once(Sql sql, String scope, @Nullable String key, String request, Supplier<String> create) {
        if (key == null) {
            return create.get();
        }
        if (key.isBlank() || key.length() > MAX_KEY_LENGTH) {
            throw new InputException("an " + HEADER + " has 1 to " + MAX_KEY_LENGTH + " characters. A UUID will do");
        }
        String requestSha256 = Secrets.sha256(request);
        int claimed = sql.update(
                "INSERT INTO idempotency_key (scope, client_key, request_sha256, result, created_at_ms)"
                        + " VALUES (?, ?, ?, '', ?) ON CONFLICT DO NOTHING",
                scope,
                key,
                requestSha256,
                System.currentTimeMillis());
        if (claimed == 0) {
            return sql.first(
                            "SELECT result FROM idempotency_key WHERE scope = ? AND client_key = ? AND request_sha256 = ?",
                            row -> row.getString(1),
                            scope,
                            key,
                            requestSha256)
                    .orElseThrow(() -> new InputException(
                            "this " + HEADER + " was used for a different request. Give each request its own key"));
        }
        String result = create.get();
        sql.update("UPDATE idempotency_key SET result = ? WHERE scope = ? AND client_key = ?", result, scope, key);
        return result;
    }

    /** Frees the key that created this thing, which is being deleted in the same transaction. */
    public static void forget(Sql sql, String scope, String result) {
        sql.update("DELETE FROM idempotency_key WHERE scope = ? AND result = ?", scope, result);
    }

    /** Changes no row, and yet needs the lock and the room on disk that any write does. */
    static int writeNothing(Sql sql) {
        sql.update("INSERT INTO idempotency_key VALUES ('', '', '', '', 0)");
        return sql.update("DELETE FROM idempotency_key WHERE scope = ''");
    }
}
