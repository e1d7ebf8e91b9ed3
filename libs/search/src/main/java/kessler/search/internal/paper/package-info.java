/**
 * The strategies of Izzo and Märtens, "The Kessler Run: On the Design of the GTOC9 Challenge": beam search for one
 * mission, one mission after another, and set cover over a pool of missions.
 */
package kessler.search.internal.paper;
