package kessler.kit.http;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;

/** Refuses a body whose declared length is past the limit. Quarkus counts the bytes of one that declares none. */
final class SizeGuard implements Guard {
    static final long BYTES_PER_MB = 1024 * 1024;

    private final int maxBodyMb;
    private final int maxCatalogueMb;

    SizeGuard(int maxBodyMb, int maxCatalogueMb) {
        this.maxBodyMb = maxBodyMb;
        this.maxCatalogueMb = maxCatalogueMb;
    }

    static boolean isCatalogue(HttpServerRequest request) {
        return "/catalogues".equals(request.path()) || "/populations".equals(request.path());
    }

    @Override
    public void check(RoutingContext context) {
        int maxMb = isCatalogue(context.request()) ? maxCatalogueMb : maxBodyMb;
        String length = context.request().getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > maxMb * BYTES_PER_MB) {
            throw ApiError.tooLarge("the body has " + length + " bytes; the limit is " + maxMb
                            + " MB. Send less, or raise KESSLER_MAX_UPLOAD_MB")
                    .ofKind("too-large", Map.of("limitMb", maxMb));
        }
    }
}
