package kessler.planner.gateway;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import kessler.kit.http.Refusals;
import kessler.kit.store.Idempotency;
import org.jboss.logging.Logger;

/**
 * Streams a request to another service, and its answer back. When either side hangs up, so does the other.
 * vertx-http-proxy 4.5 cannot stand in: it does not pass on a body of unknown length that came over HTTP/2.
 */
record Relay(Upstream upstream) implements Handler<RoutingContext> {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final List<String> BODY_HEADERS = List.of("Content-Type", "Content-Length", Idempotency.HEADER);
    private static final Set<String> ONE_HOP = Set.of("connection", "keep-alive", "transfer-encoding", "upgrade");

    @Override
    public void handle(RoutingContext context) {
        context.request().pause();
        upstream.open(context.request(), context.normalizedPath())
                .compose(request -> send(context, request))
                .onFailure(failure -> {
                    LOG.debugf("The %s service did not answer: %s", upstream.name(), failure);
                    if (!context.response().closed()) {
                        Refusals.send(context, upstream.unavailable());
                    }
                });
    }

    private static Future<HttpClientResponse> send(RoutingContext context, HttpClientRequest request) {
        HttpServerRequest original = context.request();
        BODY_HEADERS.forEach(
                name -> request.headers().add(name, original.headers().getAll(name)));
        // Over HTTP/2 no header tells of a body whose length is unknown.
        request.setChunked(!original.headers().contains(HttpHeaders.CONTENT_LENGTH)
                && Set.of(HttpMethod.POST, HttpMethod.PUT).contains(original.method()));
        Exchange exchange = new Exchange(context.vertx(), request, original);
        // Over HTTP/2 even a whole answer counts as a failed end.
        context.addEndHandler(ended -> {
            if (ended.failed()) {
                exchange.abandon();
            }
        });
        if (context.response().closed()) {
            // The client left while the connection was being made, so that handler will never be called.
            exchange.abandon();
        }
        return exchange.answer().onSuccess(answer -> passBack(exchange, answer, context.response()));
    }

    private static void passBack(Exchange exchange, HttpClientResponse answer, HttpServerResponse response) {
        if (response.closed()) {
            exchange.abandon();
            return;
        }
        response.setStatusCode(answer.statusCode());
        answer.headers().names().stream()
                .filter(name -> !ONE_HOP.contains(name.toLowerCase(Locale.ROOT)))
                .forEach(name -> response.putHeader(name, answer.headers().getAll(name)));
        response.setChunked(answer.headers().contains(HttpHeaders.TRANSFER_ENCODING));
        answer.pipe().endOnFailure(false).to(response).onFailure(failure -> {
            exchange.abandon();
            response.reset();
        });
    }
}
