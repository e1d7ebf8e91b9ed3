/** Carries tasks and campaigns over Kafka and waits for their answers, and runs this replica's share of the search. */
package kessler.planner.work;
