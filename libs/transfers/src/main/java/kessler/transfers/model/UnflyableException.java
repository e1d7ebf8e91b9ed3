package kessler.transfers.model;

/** No trajectory was found. The message is a sentence for the user, with a hint. */
public final class UnflyableException extends Exception {
    private static final long serialVersionUID = 1;

    private final int legIndex;

    public UnflyableException(int legIndex, String reason) {
        super(reason, null, false, false);
        this.legIndex = legIndex;
    }

    /** Counted from 0. A launch counts as the first leg, and a disposal as the last. */
    public int legIndex() {
        return legIndex;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
