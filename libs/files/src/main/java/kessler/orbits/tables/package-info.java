/** Tables of what is known of objects, as analysts have them: their headings, units, numbers and codes. */
package kessler.orbits.tables;
