/** Catalogues in and out: element tables, TLE and OMM; filters; and catalogues generated from a seed. */
package kessler.orbits.catalogue;
