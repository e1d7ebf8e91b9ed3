package kessler.planner.gateway;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kessler.kit.Settings;
import kessler.kit.http.ApiError;
import kessler.kit.http.Caller;
import kessler.planner.PlannerSettings;
import kessler.planner.store.CatalogueHolds;
import kessler.planner.store.Plans;

/** The routes that belong to the other services. */
@Singleton
public class Gateway {
    /** Every open event stream holds one. */
    private static final int MAX_CONNECTIONS = 1024;

    private static final int CONNECT_TIMEOUT_MS = 5000;
    private static final int LOOK_AT_CALLER_MS = 200;

    private final Vertx vertx;
    private final Upstream ephemeris;
    private final Upstream validator;

    Gateway(Vertx vertx, PlannerSettings settings, Settings common) {
        this.vertx = vertx;
        HttpClient client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(CONNECT_TIMEOUT_MS),
                new PoolOptions().setHttp1MaxSize(MAX_CONNECTIONS));
        ephemeris = new Upstream("ephemeris", settings.ephemerisUrl(), client, common.behindProxy());
        validator = new Upstream("validator", settings.validatorUrl(), client, common.behindProxy());
    }

    void install(@Observes Router router, Plans plans, CatalogueHolds holds) {
        // The ephemeris service bounds this body, with a higher limit than that of the planner's own routes.
        Stream.of("/catalogues", "/populations")
                .forEach(path -> router.post(path)
                        .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1)
                        .handler(new Relay(ephemeris)));
        CatalogueGuard guard = new CatalogueGuard(plans, holds, validator);
        router.delete("/catalogues/*").handler(guard::beforeDeletion);
        router.post("/contests").handler(guard::beforeContest);
        Map.of("/catalogues", ephemeris, "/populations", ephemeris, "/validations", validator, "/contests", validator)
                .forEach((path, upstream) -> router.route(path + "/*").handler(new Relay(upstream)));
    }

    /** Posts a catalogue file for this client, with its query as the filter, and gives the catalogue's hash. */
    public String upload(byte[] file, HttpServerRequest original) {
        return ask(
                        original,
                        request -> request.putHeader("Content-Type", MediaType.APPLICATION_OCTET_STREAM),
                        Buffer.buffer(file))
                .toJsonObject()
                .getString("hash");
    }

    /** Has the ephemeris service choose and rate a plan's candidates in a population, and gives their catalogue's hash. */
    public String candidates(String population, Map<String, Object> choice, HttpServerRequest original) {
        return ask(
                        original,
                        request -> request.setURI("/populations/" + population + "/candidates")
                                .putHeader("Content-Type", MediaType.APPLICATION_JSON),
                        new JsonObject(choice).toBuffer())
                .toJsonObject()
                .getString("hash");
    }

    public String populationCsv(String population, HttpServerRequest original) {
        return ask(
                        original,
                        request -> request.setURI("/populations/" + population + "/population.csv"),
                        Buffer.buffer())
                .toString();
    }

    private Buffer ask(HttpServerRequest original, UnaryOperator<HttpClientRequest> finish, Buffer body) {
        try {
            return ephemeris
                    .open(original, "/catalogues")
                    .compose(request -> send(finish.apply(request), body, Caller.of(original.response())))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof ApiError refusal ? refusal : ephemeris.unavailable();
        }
    }

    private Future<Buffer> send(HttpClientRequest request, Buffer content, Caller caller) {
        long watch = vertx.setPeriodic(LOOK_AT_CALLER_MS, timer -> {
            if (caller.isGone() && !request.response().isComplete()) {
                request.reset();
            }
        });
        return request.putHeader("Accept", MediaType.WILDCARD)
                .send(content)
                .onComplete(answered -> vertx.cancelTimer(watch))
                .compose(answer -> answer.body().map(body -> accepted(answer.statusCode(), body)));
    }

    private static Buffer accepted(int status, Buffer body) {
        if (status >= 300) {
            throw new ApiError(status, body.toJsonObject().getString("detail"));
        }
        return body;
    }
}
