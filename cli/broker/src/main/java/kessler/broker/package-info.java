/** A real single-node Kafka broker on loopback, for the local stack and for tests. */
@NullMarked
package kessler.broker;

import org.jspecify.annotations.NullMarked;
