package kessler.kit.http;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps other sites' pages from using a visitor's browser to reach the service, directly or by DNS rebinding. */
final class SiteGuard implements Guard {
    private static final Pattern MONITORING = Pattern.compile("/q/(health(/\\w+)?|metrics)");

    private final Set<String> hosts;

    SiteGuard(List<String> allowedHosts) {
        hosts = Stream.concat(Stream.of("localhost", "127.0.0.1", "[::1]"), allowedHosts.stream())
                .map(host -> host.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        HostAndPort authority = request.authority();
        if (authority == null
                || !(hosts.contains(authority.host().toLowerCase(Locale.ROOT)) || isMonitoring(request, authority))) {
            throw ApiError.forbidden("the Host header does not name this service."
                    + " To reach it by another name, add that name to KESSLER_ALLOWED_HOSTS");
        }
        if (hasForeignOrigin(request, authority) || (isFromAnotherSite(request) && !followsLink(request))) {
            throw ApiError.forbidden(
                    "requests from the pages of other sites are refused. If a proxy stands between, have it pass on the Host header as it came");
        }
    }

    /** Kubernetes and Prometheus call a pod by its address. DNS rebinding needs a name, so this opens nothing to it. */
    private static boolean isMonitoring(HttpServerRequest request, HostAndPort authority) {
        return (NetUtil.isValidIpV4Address(authority.host()) || NetUtil.isValidIpV6Address(authority.host()))
                && MONITORING.matcher(request.path()).matches();
    }

    private static boolean hasForeignOrigin(HttpServerRequest request, HostAndPort authority) {
        String origin = request.getHeader("Origin");
        String own = authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
        return origin != null
                && !origin.equalsIgnoreCase("http://" + own)
                && !origin.equalsIgnoreCase("https://" + own);
    }

    private static boolean isFromAnotherSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return site != null && !site.equals("same-origin") && !site.equals("none");
    }

    /** A link to the console from a wiki or a chat must work, and shows the linking page nothing. */
    private static boolean followsLink(HttpServerRequest request) {
        return request.method().equals(HttpMethod.GET) && "document".equals(request.getHeader("Sec-Fetch-Dest"));
    }
}
