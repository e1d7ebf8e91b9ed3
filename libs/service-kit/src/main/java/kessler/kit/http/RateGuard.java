package kessler.kit.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;

/** Limits each client's request rate with a token bucket. */
final class RateGuard implements Guard {
    private static final long BURST_S = 5;
    private static final int MAX_CLIENTS = 100_000;

    private final Cache<String, Bucket> buckets =
            Caffeine.newBuilder().maximumSize(MAX_CLIENTS).build();
    private final int perSecond;
    private final boolean behindProxy;

    RateGuard(int perSecond, boolean behindProxy) {
        if (perSecond < 1) {
            throw new IllegalArgumentException("KESSLER_REQUESTS_PER_SECOND must be at least 1");
        }
        this.perSecond = perSecond;
        this.behindProxy = behindProxy;
    }

    @Override
    public void check(RoutingContext context) {
        boolean isProbe = context.request().uri().matches("/q/health(/ready|/live)?");
        if (!isProbe
                && !buckets.get(clientOf(context.request()), client -> newBucket())
                        .tryConsume(1)) {
            throw ApiError.tooManyRequests(
                    "a client may send " + perSecond + " requests a second. Wait a moment, and send this one again");
        }
    }

    private Bucket newBucket() {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(BURST_S * perSecond).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .build();
    }

    /** Only the last forwarded address is the proxy's own word; a client can write those before it. */
    private String clientOf(HttpServerRequest request) {
        String forwarded = String.join(",", request.headers().getAll("X-Forwarded-For"));
        return behindProxy && !forwarded.isEmpty()
                ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
                : request.remoteAddress().hostAddress();
    }
}
