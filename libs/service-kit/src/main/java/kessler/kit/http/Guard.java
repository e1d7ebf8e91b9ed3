package kessler.kit.http;

import io.vertx.ext.web.RoutingContext;

/** One condition that a request's headers must meet. It runs on an event loop, so it must not block. */
interface Guard {
    /** Throws a {@link ApiError} to refuse the request. */
    void check(RoutingContext context);
}
