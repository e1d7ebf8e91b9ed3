/** Takes plans up from the store, runs each on a thread of its own, and writes back what they find. */
package kessler.planner.jobs;
