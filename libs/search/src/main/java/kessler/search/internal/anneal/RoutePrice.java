package kessler.search.internal.anneal;

import kessler.search.internal.timing.Route;

/** The {@link Objective}'s price of one route. For one thread. */
interface RoutePrice {
    /** Of a route whose stops do not fit its window. */
    double FORBIDDEN = 1e6;

    /** Nothing for a route that removes nothing, because that is not flown. */
    double of(Route route);

    /** As of its last commit. */
    double kept(Route route);

    /** With this target before this position, which would make the route's units these. */
    double with(Route route, int target, int position, int units);

    /** About the least that {@link #with} could be, found without a look at the target's legs. */
    double leastWith(Route route, int target, int position);

    /** What the route that was last priced counts for in {@link Objective#overBudget}. */
    double outlay();

    /** Roughly the price of one more unit of Δv, beside one more stop. */
    double slope(Route route);
}
