/** Numbers and names as text. */
package kessler.orbits.text;
