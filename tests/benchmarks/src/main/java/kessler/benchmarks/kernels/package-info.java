/** The hand-written kernels against their plain or library forms, and the search on one thread and on two. */
package kessler.benchmarks.kernels;
