/** The local stack: the broker and the four services as processes on loopback, and the commands that manage them. */
@NullMarked
package kessler.cli.stack;

import org.jspecify.annotations.NullMarked;
