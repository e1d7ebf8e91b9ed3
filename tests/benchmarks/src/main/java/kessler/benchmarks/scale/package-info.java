/** Measures how a stack of real processes scales with its transfer workers, and keeps time limits under load. */
@NullMarked
package kessler.benchmarks.scale;

import org.jspecify.annotations.NullMarked;
