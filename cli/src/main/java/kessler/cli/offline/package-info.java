/** The commands that call the libraries directly and start no server, and the options that state a problem. */
@NullMarked
package kessler.cli.offline;

import org.jspecify.annotations.NullMarked;
