/** Measures what the performance page reports, each figure beside its baseline. */
package kessler.benchmarks;
