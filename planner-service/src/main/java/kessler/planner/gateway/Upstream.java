package kessler.planner.gateway;

import io.vertx.core.Future;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import kessler.kit.Secrets;
import kessler.kit.http.ApiError;

/** Another service, which the planner calls on behalf of a client. */
record Upstream(String name, URI address, HttpClient client, boolean behindProxy) {
    private static final Duration SILENCE = Duration.ofMinutes(2);
    private static final String FORWARDED_FOR = "X-Forwarded-For";

    /** Host, Origin and the like are left out: they speak of the planner, whose own guards have judged them. */
    private static final List<String> PASSED =
            List.of("Authorization", Secrets.TOKEN_HEADER, "Accept", "Last-Event-ID");

    /** A request to this path, with the method, the query and the credentials of the client's. */
    Future<HttpClientRequest> open(HttpServerRequest original, String path) {
        boolean secure = "https".equals(address.getScheme());
        RequestOptions options = new RequestOptions()
                .setMethod(original.method())
                .setSsl(secure)
                .setHost(address.getHost())
                .setPort(address.getPort() > 0 ? address.getPort() : secure ? 443 : 80)
                .setURI(original.query() == null ? path : path + "?" + original.query())
                .setIdleTimeout(SILENCE.toMillis())
                .putHeader(FORWARDED_FOR, clientOf(original));
        PASSED.forEach(name -> original.headers().getAll(name).forEach(value -> options.addHeader(name, value)));
        return client.request(options);
    }

    ApiError unavailable() {
        return ApiError.unavailable("the " + name + " service does not answer. Check that it runs, and try again");
    }

    private String clientOf(HttpServerRequest request) {
        String forwarded = String.join(",", request.headers().getAll(FORWARDED_FOR));
        return behindProxy && !forwarded.isEmpty()
                ? forwarded
                : request.remoteAddress().hostAddress();
    }
}
