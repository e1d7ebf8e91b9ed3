/** Legs of impulsive burns between any two orbits: their estimate, their least Δv and their closure. */
package kessler.transfers.internal.impulsive;
