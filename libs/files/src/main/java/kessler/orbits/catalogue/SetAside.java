package kessler.orbits.catalogue;

/**
 * An object of the file, or one of its element sets, that is not in the catalogue, and why.
 *
 * @param id -1 for a damaged record whose id cannot be read
 */
public record SetAside(int id, String name, String reason) {}
