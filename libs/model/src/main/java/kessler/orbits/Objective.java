package kessler.orbits;

/** What a campaign is for. The first three take the most that the limits allow, and then spend the least. */
public enum Objective {
    RISK,
    MASS,
    COUNT,
    /** Money spent is traded against the values of the objects left. */
    VALUE
}
