package kessler.orbits;

/** The world in which a campaign is planned. */
public enum Model {
    /** The competition's: no drag, and missions that begin at a debris and end with empty tanks. */
    GTOC9,
    /** Real missions: decaying objects, a launch orbit, drag, margins and disposal. */
    EARTH
}
