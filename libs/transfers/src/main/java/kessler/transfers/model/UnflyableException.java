package kessler.transfers.model;

/** No trajectory was found. The message is a sentence for the user, with a hint. */
public final class UnflyableException extends Exception {
    private static final long serialVersionUID = 1;

    private final MissionPart part;
    private final int visit;

    /** The visit is the one to which the part belongs, counted from 0. */
    public UnflyableException(MissionPart part, int visit, String reason) {
        super(reason, null, false, false);
        this.part = part;
        this.visit = visit;
    }

    /** Of the whole mission. */
    public UnflyableException(String reason) {
        this(MissionPart.WHOLE, 0, reason);
    }

    public MissionPart part() {
        return part;
    }

    public int visit() {
        return visit;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
