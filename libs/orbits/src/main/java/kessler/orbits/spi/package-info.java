/** The seams through which Kessler's modules learn where objects are, and what air they meet. Not public API. */
package kessler.orbits.spi;
