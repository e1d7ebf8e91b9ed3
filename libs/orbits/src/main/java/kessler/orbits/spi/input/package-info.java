/** Reads the files and tables that users give, for every Kessler module. Not public API. */
package kessler.orbits.spi.input;
