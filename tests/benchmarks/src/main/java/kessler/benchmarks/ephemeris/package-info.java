/** Measures the earth model's ephemeris against later element sets. */
package kessler.benchmarks.ephemeris;
