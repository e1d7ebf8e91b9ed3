/** The commands that run plans on a planner, follow them and save their results. */
@NullMarked
package kessler.cli.plan;

import org.jspecify.annotations.NullMarked;
