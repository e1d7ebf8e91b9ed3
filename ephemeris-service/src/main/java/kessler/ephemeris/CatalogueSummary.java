package kessler.ephemeris;

import java.time.Instant;

/** A stored catalogue, as a list shows it. */
record CatalogueSummary(String hash, String name, int size, Instant createdAt) {}
