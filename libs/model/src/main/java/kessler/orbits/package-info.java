/**
 * The vocabulary of a campaign: rules, debris and their catalogue, vehicles, itineraries and missions. Epochs are MJD2000
 * days; the rest is SI.
 */
package kessler.orbits;
