package kessler.orbits;

/** A stay at one debris. */
public record Visit(int debrisId, double arrivalMjd2000, double departureMjd2000) {}
