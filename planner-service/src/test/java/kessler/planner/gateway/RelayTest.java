package kessler.planner.gateway;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelayTest {
    private static final String HOST = "127.0.0.1";
    private static final long PATIENCE_S = 30;

    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() throws Exception {
        await(vertx.close());
    }

    /** That is how the service learns to stop its work. */
    @ParameterizedTest
    @CsvSource({"HTTP_1_1, true", "HTTP_1_1, false", "HTTP_2, true", "HTTP_2, false"})
    void aClientThatLeavesBeforeTheAnswerHangsUpOnTheService(HttpVersion version, boolean wholeBody) throws Exception {
        CompletableFuture<HttpServerRequest> working = new CompletableFuture<>();
        CompletableFuture<Boolean> bodyWasWhole = new CompletableFuture<>();
        int servicePort = listen(request -> {
            request.connection().closeHandler(closed -> bodyWasWhole.complete(request.isEnded()));
            request.handler(part -> working.complete(request));
        });
        URI service = URI.create("http://" + HOST + ":" + servicePort);
        Router router = Router.router(vertx);
        router.route().handler(new Relay(new Upstream("validator", service, vertx.createHttpClient(), false)));
        HttpClient client = vertx.createHttpClient(
                new HttpClientOptions().setProtocolVersion(version).setHttp2ClearTextUpgrade(false));

        HttpClientRequest request = await(client.request(HttpMethod.POST, listen(router), HOST, "/validations"));
        await(wholeBody ? request.end("missions") : request.setChunked(true).write("missi"));
        working.get(PATIENCE_S, SECONDS);
        assertThat(bodyWasWhole).isNotDone();
        request.reset();
        assertThat(bodyWasWhole.get(PATIENCE_S, SECONDS)).isEqualTo(wholeBody);
    }

    private int listen(Handler<HttpServerRequest> handler) throws Exception {
        return await(vertx.createHttpServer().requestHandler(handler).listen(0, HOST))
                .actualPort();
    }

    private static <T> T await(Future<T> future) throws Exception {
        return future.toCompletionStage().toCompletableFuture().get(PATIENCE_S, SECONDS);
    }
}
