/** Benchmarks of the earth model, on real catalogues. */
package kessler.benchmarks.earth;
