package kessler.kit.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Statements on one connection. Values go in as parameters alone, so users' text stays text. */
public final class Sql {
    /** PostgreSQL's classes of error for bad data, a broken constraint and a bad statement. */
    private static final Set<String> LASTING_STATES = Set.of("22", "23", "42");

    /** SQLite's codes for a bad statement, a value too big, a broken constraint, a wrong type and a bad index. */
    private static final Set<Integer> LASTING_CODES = Set.of(1, 18, 19, 20, 25);

    private final Connection connection;

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Reads the row at which a result stands. */
    @FunctionalInterface
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Runs a statement, and returns the number of rows that it changed. */
    public int update(String text, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(text)) {
            return bind(statement, values).executeUpdate();
        } catch (SQLException e) {
            throw unchecked(e);
        }
    }

    public <T> List<T> list(String text, Row<T> reader, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(text);
                ResultSet rows = bind(statement, values).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException e) {
            throw unchecked(e);
        }
    }

    public <T> Optional<T> first(String text, Row<T> reader, @Nullable Object... values) {
        return list(text, reader, values).stream().findFirst();
    }

    private static PreparedStatement bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int index = 0; index < values.length; index++) {
            // PostgreSQL cannot hold NUL in text, and SQLite can: both get the same replacement.
            statement.setObject(
                    index + 1, values[index] instanceof String text ? text.replace('\0', '\uFFFD') : values[index]);
        }
        return statement;
    }

    /** Tells a fault of ours, which no retry will mend, from a database that is away. */
    static RuntimeException unchecked(SQLException failure) {
        String state = failure.getSQLState();
        boolean lasting = (state == null || state.length() < 2)
                ? LASTING_CODES.contains(failure.getErrorCode())
                : LASTING_STATES.contains(state.substring(0, 2));
        return lasting
                ? new IllegalStateException("the database refused a statement: " + failure.getMessage(), failure)
                : new StorageException(failure);
    }
}
