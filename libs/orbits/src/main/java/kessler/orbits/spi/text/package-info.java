/** Numbers and names as text, for every Kessler module. Not public API. */
package kessler.orbits.spi.text;
