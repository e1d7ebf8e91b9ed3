/** The planner's REST API, as the commands use it. */
@NullMarked
package kessler.cli.client;

import org.jspecify.annotations.NullMarked;
