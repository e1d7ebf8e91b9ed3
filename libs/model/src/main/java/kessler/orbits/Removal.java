package kessler.orbits;

/** How an object is brought down. */
public enum Removal {
    /** The servicer leaves a de-orbit kit on it. */
    KIT,
    /** The servicer carries it down. */
    TOW
}
