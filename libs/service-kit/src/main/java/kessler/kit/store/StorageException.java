package kessler.kit.store;

/** The database is out of reach, busy or full. The same work may succeed later. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    StorageException(Throwable cause) {
        super("the database does not answer: " + cause.getMessage(), cause);
    }
}
