package kessler.kit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import kessler.kit.testing.PostgresServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fault of the database costs the write that met it, which stores nothing, and no later one. */
class DatabaseFaultTest {
    private static final Duration LOCK_WAIT = Duration.ofMillis(200);

    @TempDir
    Path directory;

    @Test
    void aLockOnSqliteThatIsHeldTooLong() {
        try (Database database = Database.sqlite(directory, "sample", LOCK_WAIT);
                Database holder = Database.sqlite(directory, "sample")) {
            store(database, "before");
            holder.write(sql -> {
                assertThatThrownBy(() -> store(database, "during")).isInstanceOf(StorageException.class);
                return true;
            });
            assertFullService(database);
        }
    }

    @Test
    void readinessIsDownForAsLongAsWritesFail() {
        try (Database database = Database.sqlite(directory, "sample", LOCK_WAIT);
                Database holder = Database.sqlite(directory, "sample")) {
            store(database, "before");
            holder.write(sql -> {
                assertThatThrownBy(() -> store(database, "during")).isInstanceOf(StorageException.class);
                assertThat(database.trouble()).get().asString().contains("locked");
                return true;
            });
            assertThat(database.trouble()).isEmpty();
            assertThat(keys(database)).containsExactly("before");
        }
    }

    /** SQLite gives the error of a full disk for a file that may not grow, and ends the transaction by itself. */
    @Test
    void aFullDisk() {
        try (Database database = Database.sqlite(directory, "sample")) {
            store(database, "before");
            assertThatThrownBy(() -> database.write(sql -> {
                        sql.first("PRAGMA max_page_count = 1", row -> true);
                        return Idempotency.once(sql, "things", "during", "request", () -> "x".repeat(1_000_000));
                    }))
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("disk is full");
            assertFullService(database);
        }
    }

    @Test
    void aLockOnPostgresAndARestartInTheMiddleOfAWrite() {
        try (PostgresServer server = PostgresServer.start();
                Database database = postgres(server);
                Database holder = postgres(server)) {
            store(database, "before");
            holder.write(sql -> {
                sql.update("LOCK TABLE idempotency_key IN EXCLUSIVE MODE");
                assertThatThrownBy(() -> store(database, "locked out"))
                        .isInstanceOf(StorageException.class)
                        .hasMessageContaining("lock timeout");
                return true;
            });
            assertThatThrownBy(() -> database.write(sql -> Idempotency.once(sql, "things", "during", "request", () -> {
                        server.crash();
                        server.resume();
                        return "thing";
                    })))
                    .isInstanceOf(StorageException.class);
            assertFullService(database);
        }
    }

    private static Database postgres(PostgresServer server) {
        return Database.postgres(server.url("postgres"), PostgresServer.USER, "", "sample", LOCK_WAIT);
    }

    /** Later writes are kept, and are still transactions. */
    private static void assertFullService(Database database) {
        store(database, "after");
        assertThatThrownBy(() -> database.write(sql -> Idempotency.once(sql, "things", "undone", "request", () -> {
                    throw new ArithmeticException();
                })))
                .isInstanceOf(ArithmeticException.class);
        assertThat(keys(database)).containsExactlyInAnyOrder("before", "after");
        assertThat(database.trouble()).isEmpty();
    }

    private static void store(Database database, String key) {
        database.write(sql -> Idempotency.once(sql, "things", key, "request", () -> "thing"));
    }

    private static List<String> keys(Database database) {
        return database.read(sql -> sql.list("SELECT client_key FROM idempotency_key", row -> row.getString(1)));
    }
}
