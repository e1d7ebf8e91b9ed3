package kessler.planner.store;

import java.util.function.Supplier;
import kessler.kit.store.Database;
import kessler.kit.testing.TestDatabases;

class PostgresStoreTest extends StoreContract {
    @Override
    Supplier<Database> newDatabase() {
        return TestDatabases.postgresOpener("planner");
    }
}
