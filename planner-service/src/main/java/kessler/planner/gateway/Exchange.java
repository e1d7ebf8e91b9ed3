package kessler.planner.gateway;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.streams.ReadStream;

/**
 * One request to another service, with its answer.
 *
 * <p>Resetting a request closes its connection, even if the pool has lent that to another client's request by then. So
 * only an exchange that is still under way may be reset.
 */
final class Exchange {
    /** Enough to read out the rest of an answer that has already arrived. */
    private static final long DRAIN_MS = 100;

    private final Vertx vertx;
    private final HttpClientRequest request;
    private final Future<Void> received;
    private final Future<Void> sent;

    /** Starts to send the body. One that is cut short must not look whole to the other service. */
    Exchange(Vertx vertx, HttpClientRequest request, ReadStream<Buffer> body) {
        this.vertx = vertx;
        this.request = request;
        received = request.response().compose(HttpClientResponse::end);
        sent = body.pipe().endOnFailure(false).to(request);
        sent.onFailure(failure -> abandon());
    }

    Future<HttpClientResponse> answer() {
        return request.response();
    }

    /** Hangs up, unless the exchange is over. */
    void abandon() {
        if (isOver()) {
            return;
        }
        answer().onSuccess(answer -> answer.handler(null).resume());
        vertx.setTimer(DRAIN_MS, timer -> {
            if (!isOver()) {
                request.reset();
            }
        });
    }

    private boolean isOver() {
        return sent.succeeded() && received.succeeded();
    }
}
