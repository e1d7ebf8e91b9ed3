package kessler.kit.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.flywaydb.core.api.FlywayException;

/**
 * One service's tables. It connects and migrates on first use, and again after a failure, so a service may start
 * before its database does.
 */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 8;
    private static final int CONNECT_TIMEOUT_MS = 5_000;

    private final HikariDataSource pool = new HikariDataSource();
    private final String service;
    private final Semaphore writers;
    private volatile boolean migrated;

    private Database(String service, String url, String driver, int writersAtOnce) {
        this.service = service;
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
        try {
            Files.createDirectories(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot make " + directory + ". Set KESSLER_DATA_DIR to a writable place", e);
        }
        String url = "jdbc:sqlite:" + directory.resolve(service + ".db").toUri();
        Database database = new Database(service, url, "org.sqlite.JDBC", 1);
        database.pool.addDataSourceProperty("journal_mode", "WAL");
        // With less than FULL, a power cut can take back a commit that was acknowledged.
        database.pool.addDataSourceProperty("synchronous", "FULL");
        database.pool.addDataSourceProperty("transaction_mode", "IMMEDIATE");
        database.pool.addDataSourceProperty("busy_timeout", "10000");
        database.pool.addDataSourceProperty("foreign_keys", "true");
        return database;
    }

    /** The schema of the service's name in this database. Two connections are always left for readers. */
    public static Database postgres(String url, String user, String password, String service) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new IllegalArgumentException(
                    "KESSLER_DATABASE_URL must look like jdbc:postgresql://host:5432/database. Unset it for SQLite");
        }
        Database database = new Database(service, url, "org.postgresql.Driver", CONNECTIONS - 2);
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
        try (Connection connection = connect()) {
            return work.apply(new Sql(connection));
        } catch (SQLException e) {
            throw Sql.unchecked(e);
        }
    }

    /** Runs one transaction, which is on disk when this returns. If the work throws, none of it is kept. */
    public <T> T write(Function<Sql, T> work) {
        migrate();
        writers.acquireUninterruptibly();
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            T result = work.apply(new Sql(connection));
            connection.commit();
            return result;
        } catch (SQLException e) {
            throw Sql.unchecked(e);
        } finally {
            writers.release();
        }
    }

    /** Why the database cannot be used just now, if it cannot. */
    Optional<String> trouble() {
        try {
            read(sql -> sql.first("SELECT 1 FROM idempotency_key LIMIT 1", row -> true));
            return Optional.empty();
        } catch (StorageException | IllegalStateException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Closing the connection hands it back to the pool, which rolls back whatever was not committed. */
    private Connection connect() throws SQLException {
        migrate();
        return pool.getConnection();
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
