/** Turns pairs of debris and epochs into real trajectories under full J2: one leg, or a whole mission. */
package kessler.transfers;
