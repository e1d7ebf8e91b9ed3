package kessler.kit.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.util.NetUtil;
import io.vertx.ext.web.RoutingContext;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import kessler.kit.Secrets;

/** Asks for the API token on every write. Only the token's hash is kept. */
final class TokenGuard implements Guard {
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    /** Teams have no API token: the validator asks for the team's own token on these routes. */
    private static final Pattern TEAM_ROUTES = Pattern.compile("/contests/[\\w-]+/missions(/[\\w-]+)?");

    private final byte[] expectedSha256;

    private TokenGuard(String sha256) {
        if (!sha256.matches("[0-9a-f]{64}")) {
            throw new IllegalArgumentException("KESSLER_API_TOKEN_SHA256 must be 64 hexadecimal digits");
        }
        expectedSha256 = sha256.getBytes(UTF_8);
    }

    /** The guard for a service that listens on this host. Only on loopback may it go without a token. */
    static Guard of(String host, Optional<String> token, Optional<String> tokenSha256) {
        Optional<String> sha256 = tokenSha256.or(
                () -> token.map(String::strip).filter(text -> !text.isEmpty()).map(Secrets::sha256));
        if (sha256.isPresent()) {
            return new TokenGuard(sha256.get().strip().toLowerCase(Locale.ROOT));
        } else if (isLoopback(host)) {
            return context -> {};
        }
        throw new IllegalArgumentException(
                "KESSLER_HOST=" + host + " lets other machines in, but there is no API token."
                        + " Set KESSLER_API_TOKEN or KESSLER_API_TOKEN_SHA256");
    }

    private static boolean isLoopback(String host) {
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(host);
        return address == null ? host.equalsIgnoreCase("localhost") : address.isLoopbackAddress();
    }

    static boolean isWrite(String method) {
        return !READS.contains(method);
    }

    @Override
    public void check(RoutingContext context) {
        if (!isWrite(context.request().method().name())
                || TEAM_ROUTES.matcher(context.request().path()).matches()) {
            return;
        }
        String token = Secrets.token(name -> context.request().getHeader(name))
                .orElseThrow(() -> ApiError.unauthorised(
                        "this service needs its API token for every write. Send it as " + Secrets.TOKEN_FORMS));
        if (!MessageDigest.isEqual(expectedSha256, Secrets.sha256(token).getBytes(UTF_8))) {
            throw ApiError.unauthorised("this is not the API token. Ask the service's operator for it");
        }
    }
}
