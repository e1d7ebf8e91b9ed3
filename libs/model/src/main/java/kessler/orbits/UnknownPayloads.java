package kessler.orbits;

/** What is made of a payload whose status is not known. */
public enum UnknownPayloads {
    WORKING,
    DEAD
}
