/** The REST routes, and the bodies that they take and give. */
package kessler.planner.api;
