/**
 * The checks that a campaign must pass, and its cost. Start at {@link kessler.scoring.Validator}. Arcs are flown on
 * Hipparchus' integrator, so that a fault in the optimiser's propagator cannot hide itself.
 */
package kessler.scoring;
