/**
 * The planner service. {@code api} takes requests, {@code door} passes some on, {@code store} keeps plans, {@code jobs} runs them, and {@code work}
 * carries their tasks over Kafka. None of it is meant to be called from outside the service.
 */
package kessler.planner;
