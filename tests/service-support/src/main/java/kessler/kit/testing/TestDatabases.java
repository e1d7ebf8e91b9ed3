package kessler.kit.testing;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import kessler.kit.store.Database;
import org.jspecify.annotations.Nullable;

/** Empty databases of both kinds, for store tests that need no Quarkus. */
public final class TestDatabases {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static @Nullable PostgresServer server;

    private TestDatabases() {}

    public static Database sqlite(String service) {
        return sqliteOpener(service).get();
    }

    /** Where PostgreSQL is not installed the test is skipped or, in CI, fails. */
    public static Database postgres(String service) {
        return postgresOpener(service).get();
    }

    /** Opens one new database again and again, as a restart or a replica does. */
    public static Supplier<Database> sqliteOpener(String service) {
        Path directory = Scratch.directory();
        return () -> Database.sqlite(directory, service);
    }

    /** Opens one new database again and again, as a restart or a replica does. */
    public static Supplier<Database> postgresOpener(String service) {
        PostgresServer running = server();
        String name = "test_" + COUNT.incrementAndGet();
        String url = running.url("postgres") + "?user=" + PostgresServer.USER;
        try (Connection connection = Objects.requireNonNull(driver().connect(url, new Properties()));
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        } catch (SQLException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot create a database", e);
        }
        return () -> Database.postgres(running.url(name), PostgresServer.USER, "", service);
    }

    /** DriverManager would offer only the drivers of the class loader that first used it, which may be Quarkus'. */
    private static Driver driver() throws ReflectiveOperationException {
        return Class.forName("org.postgresql.Driver")
                .asSubclass(Driver.class)
                .getConstructor()
                .newInstance();
    }

    private static synchronized PostgresServer server() {
        if (server == null) {
            server = PostgresServer.start();
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        }
        return server;
    }
}
