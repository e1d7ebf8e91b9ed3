package kessler.kit.http;

import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;

/** Answers with a {@link ApiError} from a route that is outside the REST layer. */
public final class Refusals {
    private Refusals() {}

    public static void send(RoutingContext context, ApiError problem) {
        HttpServerResponse response = context.response().setStatusCode(problem.status());
        problem.headers().forEach(response::putHeader);
        response.end(Json.encode(problem.body()));
        // Many clients read no answer until they have sent their whole body.
        if (!context.request().isEnded()) {
            context.request().handler(ignored -> {}).resume();
        }
    }
}
