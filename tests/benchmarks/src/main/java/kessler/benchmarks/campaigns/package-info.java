/** Whole jobs through the command line, judged by the referee. */
package kessler.benchmarks.campaigns;
