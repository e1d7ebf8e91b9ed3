/** Drives the built product from outside, through the kessler script and HTTP, for system tests and benchmarks. */
@NullMarked
package kessler.testing.stack;

import org.jspecify.annotations.NullMarked;
