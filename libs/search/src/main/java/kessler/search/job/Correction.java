package kessler.search.job;

/** What flight taught: near this arrival, the leg costs so much more (or less) than its estimate. */
public record Correction(int fromId, int toId, double arrivalMjd2000, double extraMps) {}
