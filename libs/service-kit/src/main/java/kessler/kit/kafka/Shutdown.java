package kessler.kit.kafka;

import kessler.kit.http.ApiError;

/** Threads that wait on Kafka are interrupted only when the service stops. */
final class Shutdown {
    private Shutdown() {}

    /** Keeps the thread's interrupt, and gives the problem to throw. */
    static ApiError interrupted() {
        Thread.currentThread().interrupt();
        return ApiError.unavailable("the service is stopping. Send the request again when it is back");
    }
}
