package kessler.search;

/** What flight taught the search: near this arrival, the leg costs so much more (or less) than its estimate. */
public record LegCorrection(int fromId, int toId, double arrivalMjd2000, double extraMps) {}
