package kessler.kit.testing;

import java.util.function.Supplier;
import kessler.kit.store.Database;

/** The argument of an {@code @EnumSource} test that runs on both databases. */
public enum DatabaseKind {
    SQLITE,
    POSTGRES;

    /** Opens one new database again and again, as a restart or a replica does. */
    public Supplier<Database> opener(String service) {
        return this == SQLITE ? TestDatabases.sqliteOpener(service) : TestDatabases.postgresOpener(service);
    }
}
