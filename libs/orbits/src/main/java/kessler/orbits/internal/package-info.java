/** Helpers that Kessler's readers and writers share. They are not part of the public API, and may change. */
package kessler.orbits.internal;
