package kessler.kit.http;

import io.quarkus.runtime.Startup;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import kessler.kit.Settings;

/** Puts every request through the guards before its body is read or a route sees it. */
@Startup
@Singleton
class Guards {
    /** Above that of every handler of Quarkus' own, its limit on the body's size among them. */
    private static final int PRIORITY = 10_000;

    /** A body takes several times its size as it is parsed. */
    private static final int HEAP_BYTES_PER_BODY_BYTE = 12;

    private final BodyQueue bodies;
    private final List<Guard> guards;

    Guards(Settings settings) {
        bodies = new BodyQueue(
                Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_BODY_BYTE,
                settings.maxUploadMb() * SizeGuard.BYTES_PER_MB);
        guards = List.of(
                new SiteGuard(settings.allowedHosts().orElse(List.of())),
                new RateGuard(settings.requestsPerSecond(), settings.behindProxy()),
                TokenGuard.of(settings.host(), settings.apiToken(), settings.apiTokenSha256()),
                new SizeGuard(settings.maxUploadMb(), settings.maxCatalogueMb()));
    }

    void install(@Observes Filters filters) {
        filters.register(this::admit, PRIORITY);
    }

    /** What fails outside the REST layer, such as an address that cannot be decoded, gets a problem too. */
    void answerRouterErrors(@Observes Router router) {
        for (int status : List.of(400, 404, 405, 413)) {
            router.errorHandler(status, context -> Refusals.send(context, ApiErrorMapper.ofStatus(status)));
        }
    }

    private void admit(RoutingContext context) {
        context.response().putHeader("X-Content-Type-Options", "nosniff").putHeader("X-Frame-Options", "DENY");
        try {
            guards.forEach(guard -> guard.check(context));
        } catch (ApiError problem) {
            Refusals.send(context, problem);
            return;
        }
        bodies.pass(context);
    }
}
