package kessler.planner.store;

/** How good a campaign is. */
public record Standing(double costMeur, int launches, int removed) {}
