package kessler.orbits;

/** Whether a plan has to prove that its objects come down. */
public enum Descent {
    /** Each one re-enters under control, or decays in time. */
    CHECKED,
    /** A sail, a tether or someone else's vehicle sees to that. The objects are serviced, and not removed. */
    UNCHECKED
}
