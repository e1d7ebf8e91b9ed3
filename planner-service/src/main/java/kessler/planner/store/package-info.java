/** Plans in the database: {@code Plans} for what clients ask, and {@code Runs} for the replica that runs one. */
package kessler.planner.store;
