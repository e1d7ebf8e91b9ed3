/** The web console, whose files are under META-INF/resources, and the report that the same files draw. */
@NullMarked
package kessler.console;

import org.jspecify.annotations.NullMarked;
