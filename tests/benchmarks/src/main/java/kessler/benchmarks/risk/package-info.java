/** The measure of collision risk, against counts, plain sums and published lists, and the plans that it leads to. */
package kessler.benchmarks.risk;
