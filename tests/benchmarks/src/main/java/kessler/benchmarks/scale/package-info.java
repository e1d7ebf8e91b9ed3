/** Measures how a stack of real processes scales with its transfer workers. */
@NullMarked
package kessler.benchmarks.scale;

import org.jspecify.annotations.NullMarked;
