package kessler.orbits;

/** Whether a table lists an object as still in use. */
public enum Status {
    WORKING,
    DEAD,
    UNKNOWN
}
