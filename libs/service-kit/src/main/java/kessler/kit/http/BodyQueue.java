package kessler.kit.http;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Keeps large bodies unread, in the order that they came, until the heap has room for them. A request holds its body
 * while it waits at a {@link Gate}, and as many bodies of the largest size as the gates let wait would not fit.
 */
final class BodyQueue {
    private static final long SMALL_BYTES = 256 * 1024;

    private final Set<Body> waiting = new LinkedHashSet<>();
    private final Set<Body> admitted = new HashSet<>();
    private final long roomBytes;
    private final long maxBodyBytes;

    record Body(long bytes, Runnable read) {}

    BodyQueue(long roomBytes, long maxBodyBytes) {
        this.roomBytes = roomBytes;
        this.maxBodyBytes = maxBodyBytes;
    }

    void pass(RoutingContext context) {
        HttpServerRequest request = context.request();
        long bytes = heapBytes(request);
        if (bytes <= SMALL_BYTES) {
            context.next();
            return;
        }
        Context eventLoop = Vertx.currentContext();
        Body body = new Body(bytes, () -> eventLoop.runOnContext(nothing -> context.next()));
        request.pause();
        context.addEndHandler(ended -> leave(body));
        join(body);
    }

    /** A catalogue goes to disk as it arrives. A body that declares no length may have any. */
    private long heapBytes(HttpServerRequest request) {
        if (!request.method().name().equals("POST") || SizeGuard.isCatalogue(request)) {
            return 0;
        }
        String length = request.getHeader("Content-Length");
        if (length != null) {
            return Long.parseLong(length);
        }
        return request.headers().contains("Content-Type") || request.headers().contains("Transfer-Encoding")
                ? maxBodyBytes
                : 0;
    }

    synchronized void join(Body body) {
        waiting.add(body);
        admit();
    }

    synchronized void leave(Body body) {
        waiting.remove(body);
        admitted.remove(body);
        admit();
    }

    private void admit() {
        while (!waiting.isEmpty()) {
            Body next = waiting.iterator().next();
            long takenBytes = admitted.stream().mapToLong(Body::bytes).sum();
            if (takenBytes > 0 && takenBytes + next.bytes() > roomBytes) {
                return;
            }
            waiting.remove(next);
            admitted.add(next);
            next.read().run();
        }
    }
}
