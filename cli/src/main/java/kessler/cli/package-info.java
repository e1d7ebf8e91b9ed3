/** The {@code kessler} command. Its flags and output are the interface; its classes are not a Java API. */
@NullMarked
package kessler.cli;

import org.jspecify.annotations.NullMarked;
