package kessler.orbits.catalogue;

/** An object of the file that is not in the catalogue, and why. */
public record SetAside(int id, String name, String reason) {}
