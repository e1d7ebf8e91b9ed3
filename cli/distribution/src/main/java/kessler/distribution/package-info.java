/** The build step that writes the archive. It is no part of the product. */
@NullMarked
package kessler.distribution;

import org.jspecify.annotations.NullMarked;
