package kessler.planner.store;

import java.util.function.Supplier;
import kessler.kit.store.Database;
import kessler.kit.testing.TestDatabases;

class SqliteStoreTest extends StoreContract {
    @Override
    Supplier<Database> newDatabase() {
        return TestDatabases.sqliteOpener("planner");
    }
}
