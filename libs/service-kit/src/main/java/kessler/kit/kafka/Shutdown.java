package kessler.kit.kafka;

import kessler.kit.http.Problem;

/** Threads that wait on Kafka are interrupted only when the service stops. */
final class Shutdown {
    private Shutdown() {}

    /** Keeps the thread's interrupt, and gives the problem to throw. */
    static Problem interrupted() {
        Thread.currentThread().interrupt();
        return Problem.unavailable("the service is stopping. Send the request again when it is back");
    }
}
