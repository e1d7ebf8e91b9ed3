/** What every command needs of the shell that runs it: exit codes, signals, files, and tables or JSON to print. */
@NullMarked
package kessler.cli.shell;

import org.jspecify.annotations.NullMarked;
