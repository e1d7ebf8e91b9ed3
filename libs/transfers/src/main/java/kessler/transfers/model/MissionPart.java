package kessler.transfers.model;

/** What a flight can fail on. */
public enum MissionPart {
    /** The launch or the leg that leads to a visit. */
    APPROACH,
    /** The kit or the tow of a visit. */
    STOP,
    /** The servicer's own descent, after its last visit. */
    DISPOSAL,
    /** No one part: the mission does not fit its dates, or cannot be sized. */
    WHOLE
}
