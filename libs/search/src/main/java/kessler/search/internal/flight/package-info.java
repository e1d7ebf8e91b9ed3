/** From a planned campaign to a flown one: flight, what it teaches, and the loop that repairs a plan. */
package kessler.search.internal.flight;
