/** The world of the GTOC9 competition. */
package kessler.orbits.internal.gtoc9;
