package kessler.planner.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import kessler.kit.store.Sql;
import kessler.messages.MissionText;
import org.jspecify.annotations.Nullable;

/** Reads and writes the columns of the plan tables. */
final class Rows {
    static final int FORMAT_VERSION = 1;

    private static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new Jdk8Module())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Rows() {}

    static Optional<StoredPlan> plan(Sql sql, String id) {
        return sql.first("SELECT * FROM plan WHERE id = ?", Rows::plan, id);
    }

    static StoredPlan plan(ResultSet row) throws SQLException {
        return new StoredPlan(
                row.getString("id"),
                parse(row.getString("spec_json"), PlanSpec.class),
                row.getLong("memory_bytes"),
                state(row),
                parse(row.getString("progress_json"), Progress.class),
                row.getObject("best_cost_meur") == null
                        ? null
                        : new Standing(
                                row.getDouble("best_cost_meur"),
                                row.getInt("best_launches"),
                                row.getInt("best_removed")),
                row.getInt("attempt"),
                Instant.ofEpochMilli(row.getLong("created_ms")),
                instant(row, "started_ms"),
                instant(row, "ended_ms"));
    }

    static PlanState state(ResultSet row) throws SQLException {
        String label = row.getString("state");
        return switch (label) {
            case "queued" -> new PlanState.Queued();
            case "running" -> new PlanState.Running();
            case "stopping" -> new PlanState.Stopping(row.getInt("stop_now") != 0);
            case "finished" -> new PlanState.Finished();
            case "stopped" -> new PlanState.Stopped();
            case "failed" -> new PlanState.Failed(row.getString("error"));
            default -> throw new IllegalStateException("a plan is stored in the unknown state " + label);
        };
    }

    static List<MissionText> missions(String json) {
        return List.of(parse(json, MissionText[].class));
    }

    static <T> T parse(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("a stored " + type.getSimpleName() + " cannot be read", e);
        }
    }

    static String json(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : Instant.ofEpochMilli(row.getLong(column));
    }
}
