/**
 * Collision risk: the fragment-years that each object's collisions are expected to cause, and what a set of removals
 * saves of them. Nodes, perigees and phases are taken as random, so an object is its heights, its inclination and its
 * size.
 */
package kessler.risk;
