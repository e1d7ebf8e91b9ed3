package kessler.search;

import kessler.orbits.Itinerary;

/** A mission that the search proposes, with its estimated Δv and cost. */
public record Candidate(Itinerary itinerary, double estimatedDeltaVMps, double estimatedCostMeur) {}
