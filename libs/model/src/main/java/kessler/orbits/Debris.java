package kessler.orbits;

/**
 * One object of a catalogue.
 *
 * @param id never negative; the NORAD number where the catalogue has one
 * @param name empty where the catalogue gives none
 */
public record Debris(int id, String name, Elements elements) {}
