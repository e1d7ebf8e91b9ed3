/** Chooses the world's models from the rules. Not public API. */
package kessler.orbits.spi.models;
