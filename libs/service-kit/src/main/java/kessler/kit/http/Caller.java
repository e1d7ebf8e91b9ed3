package kessler.kit.http;

import io.vertx.core.http.HttpServerResponse;

/** Whoever waits for an answer. Long work asks now and then whether they still do. */
@FunctionalInterface
public interface Caller {
    /** May be called from any thread. */
    boolean isGone();

    /** The client of a request. A route gets the response as a {@code @Context} parameter. */
    static Caller of(HttpServerResponse response) {
        return response::closed;
    }
}
