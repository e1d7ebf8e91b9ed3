/** The bytes, tables and cells of the files that users give. */
package kessler.orbits.input;
