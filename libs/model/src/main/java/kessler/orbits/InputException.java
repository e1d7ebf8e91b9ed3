package kessler.orbits;

/** Input that Kessler refuses. The message is for the user: it names the place, the cause and the cure. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
