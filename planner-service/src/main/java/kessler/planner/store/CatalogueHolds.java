package kessler.planner.store;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import kessler.kit.Secrets;
import kessler.kit.http.ApiError;
import kessler.kit.store.Database;
import kessler.kit.store.StorageException;
import org.jboss.logging.Logger;

/**
 * Makes the deletion of a catalogue take turns with the requests that put it to use, over all replicas. They write to
 * different services' tables, so no one transaction can.
 */
@Singleton
public class CatalogueHolds {
    /** For a request whose catalogue the planner does not know. */
    public static final String ANY = "*";

    static final Duration LEASE = Duration.ofMinutes(1);

    private static final Logger LOG = Logger.getLogger(CatalogueHolds.class);
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final int ID_BYTES = 8;

    private final Database database;

    /** Holds with the same purpose do not hinder each other. */
    public enum Purpose {
        USE,
        DELETE
    }

    CatalogueHolds(Database database) {
        this.database = database;
    }

    public <T> T whileUsing(String catalogue, Supplier<T> work) {
        String hold = take(catalogue, Purpose.USE);
        try {
            return work.get();
        } finally {
            release(hold);
        }
    }

    /** Waits for its turn, and gives the hold's id; or throws a 503. */
    public String take(String catalogue, Purpose purpose) {
        Instant limit = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(limit) && !Thread.currentThread().isInterrupted()) {
            Optional<String> hold = tryTake(catalogue, purpose, Instant.now());
            if (hold.isPresent()) {
                return hold.get();
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw ApiError.unavailable("another request is " + (purpose == Purpose.USE ? "deleting" : "starting to use")
                + " a catalogue. Send this one again in a moment");
    }

    Optional<String> tryTake(String catalogue, Purpose purpose, Instant now) {
        return database.write(sql -> {
            // PostgreSQL runs transactions side by side, unless they write to one row.
            sql.update("UPDATE plan_counter SET last_number = last_number");
            sql.update("DELETE FROM catalogue_hold WHERE until_ms < ?", now.toEpochMilli());
            if (sql
                    .list(
                            "SELECT catalogue FROM catalogue_hold WHERE purpose <> ?",
                            row -> row.getString(1),
                            purpose.name())
                    .stream()
                    .anyMatch(held -> held.equals(catalogue) || held.equals(ANY) || catalogue.equals(ANY))) {
                return Optional.empty();
            }
            String id = Secrets.randomHex(ID_BYTES);
            sql.update(
                    "INSERT INTO catalogue_hold VALUES (?, ?, ?, ?)",
                    id,
                    catalogue,
                    purpose.name(),
                    now.plus(LEASE).toEpochMilli());
            return Optional.of(id);
        });
    }

    /** The request has done its work by now, so a failure here must not be its answer. */
    public void release(String hold) {
        try {
            database.write(sql -> sql.update("DELETE FROM catalogue_hold WHERE id = ?", hold));
        } catch (StorageException e) {
            LOG.warnf("A hold on a catalogue is left to lapse, because %s", e.getMessage());
        }
    }
}
