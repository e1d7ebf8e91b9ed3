/**
 * The vocabulary of a campaign: rules, debris and their catalogue, states, missions and itineraries, and the two
 * dynamics (the debris' formula and the spacecraft's full J2 motion). Epochs are MJD2000 days; the rest is SI.
 */
package kessler.orbits;
