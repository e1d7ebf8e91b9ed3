/** The text formats of rules, missions and lists of legs. */
package kessler.orbits.files;
