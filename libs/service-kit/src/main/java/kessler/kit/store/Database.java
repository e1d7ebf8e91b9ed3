package kessler.kit.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.flywaydb.core.api.FlywayException;

/**
 * One service's tables. It connects and migrates on first use, and again after a failure, so a service may start
 * before its database does.
 */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 8;
    private static final int CONNECT_TIMEOUT_MS = 5_000;

    /** How long a write waits for a lock that another connection holds. */
    private static final Duration LOCK_WAIT = Duration.ofSeconds(10);

    /** How long a write waits behind this process's other writes. */
    private static final Duration TURN_WAIT = Duration.ofSeconds(20);

    private final HikariDataSource pool = new HikariDataSource();
    private final String service;
    private final Semaphore writers;
    private final String begin;
    private volatile boolean migrated;
    private volatile boolean lastWriteFailed;

    private Database(String service, String url, String driver, int writersAtOnce, String begin) {
        this.service = service;
        this.begin = begin;
        writers = new Semaphore(writersAtOnce, true);
        pool.setPoolName(service);
        pool.setJdbcUrl(url);
        pool.setDriverClassName(driver);
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(1);
        pool.setConnectionTimeout(CONNECT_TIMEOUT_MS);
        pool.setValidationTimeout(CONNECT_TIMEOUT_MS / 2);
        pool.setInitializationFailTimeout(-1);
    }

    /** The file {@code service.db} in this directory. Writers queue here, since SQLite takes one at a time. */
    public static Database sqlite(Path directory, String service) {
        return sqlite(directory, service, LOCK_WAIT);
    }

    static Database sqlite(Path directory, String service, Duration lockWait) {
        try {
            Files.createDirectories(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot make " + directory + ". Set KESSLER_DATA_DIR to a writable place", e);
        }
        String url = "jdbc:sqlite:" + directory.resolve(service + ".db").toUri();
        Database database = new Database(service, url, "org.sqlite.JDBC", 1, "BEGIN IMMEDIATE");
        database.pool.addDataSourceProperty("journal_mode", "WAL");
        // With less than FULL, a power cut can take back a commit that was acknowledged.
        database.pool.addDataSourceProperty("synchronous", "FULL");
        database.pool.addDataSourceProperty("transaction_mode", "IMMEDIATE");
        database.pool.addDataSourceProperty("busy_timeout", String.valueOf(lockWait.toMillis()));
        database.pool.addDataSourceProperty("foreign_keys", "true");
        return database;
    }

    /** The schema of the service's name in this database. Two connections are always left for readers. */
    public static Database postgres(String url, String user, String password, String service) {
        return postgres(url, user, password, service, LOCK_WAIT);
    }

    static Database postgres(String url, String user, String password, String service, Duration lockWait) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new IllegalArgumentException(
                    "KESSLER_DATABASE_URL must look like jdbc:postgresql://host:5432/database. Unset it for SQLite");
        }
        String begin = "BEGIN; SET LOCAL lock_timeout = " + lockWait.toMillis();
        Database database = new Database(service, url, "org.postgresql.Driver", CONNECTIONS - 2, begin);
        if (!user.isEmpty()) {
            database.pool.setUsername(user);
        }
        if (!password.isEmpty()) {
            database.pool.setPassword(password);
        }
        database.pool.setSchema(service);
        database.pool.addDataSourceProperty("socketTimeout", "60");
        return database;
    }

    /** Runs queries, each of which sees what was committed before it. */
    public <T> T read(Function<Sql, T> work) {
        return connected(connection -> work.apply(new Sql(connection)));
    }

    /** Runs one transaction, which is on disk when this returns. If the work throws, none of it is kept. */
    public <T> T write(Function<Sql, T> work) {
        migrate();
        awaitTurn();
        try {
            T result = connected(connection -> transaction(connection, work));
            lastWriteFailed = false;
            return result;
        } catch (StorageException e) {
            lastWriteFailed = true;
            throw e;
        } finally {
            writers.release();
        }
    }

    /** Why the database cannot be used just now, if it cannot. After a failed write, only a write can tell. */
    Optional<String> trouble() {
        try {
            if (lastWriteFailed) {
                write(Idempotency::writeNothing);
            } else {
                read(sql -> sql.first("SELECT 1 FROM idempotency_key LIMIT 1", row -> true));
            }
            return Optional.empty();
        } catch (StorageException | IllegalStateException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private void awaitTurn() {
        try {
            if (!writers.tryAcquire(TURN_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new StorageException(
                        new SQLTimeoutException("earlier writes have taken over " + TURN_WAIT.toSeconds() + " s"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StorageException(e);
        }
    }

    /**
     * The transaction is in SQL, not in JDBC's calls. SQLite's driver keeps its own record of whether one is open,
     * which a busy or full database makes wrong; and its commit begins the next, so it can fail after it has stored.
     */
    private <T> T transaction(Connection connection, Function<Sql, T> work) {
        boolean committed = false;
        try {
            execute(connection, begin);
            T result = work.apply(new Sql(connection));
            execute(connection, "COMMIT");
            committed = true;
            return result;
        } catch (SQLException e) {
            throw Sql.unchecked(e);
        } finally {
            if (!committed) {
                rollBack(connection);
            }
        }
    }

    private void rollBack(Connection connection) {
        try {
            execute(connection, "ROLLBACK");
        } catch (SQLException e) {
            pool.evictConnection(connection);
        }
    }

    private static void execute(Connection connection, String text) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(text);
        }
    }

    private <T> T connected(Function<Connection, T> work) {
        migrate();
        try (Connection connection = pool.getConnection()) {
            return work.apply(connection);
        } catch (SQLException e) {
            throw Sql.unchecked(e);
        } catch (StorageException e) {
            // What broke one connection, such as a restart of the server, may have broken the idle ones too.
            pool.getHikariPoolMXBean().softEvictConnections();
            throw e;
        }
    }

    private void migrate() {
        if (migrated) {
            return;
        }
        try {
            // Outside the lock, so that callers do not wait in turn for a database that is away.
            pool.getConnection().close();
            synchronized (this) {
                if (!migrated) {
                    new Migrations(service).applyTo(pool);
                    migrated = true;
                }
            }
        } catch (SQLException | FlywayException e) {
            throw new StorageException(e);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
