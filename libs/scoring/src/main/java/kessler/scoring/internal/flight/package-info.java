/** The validator's own dynamics: arcs, mean elements and the Earth's shadow. The optimisers share none of it. */
package kessler.scoring.internal.flight;
