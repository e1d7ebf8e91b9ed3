/** The worker's side of a task topic: threads that run tasks, and the heartbeat by which planners steer them. */
package kessler.kit.work;
