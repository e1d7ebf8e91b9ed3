package kessler.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.function.UnaryOperator;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.Json;
import kessler.cli.shell.StopSignal;
import kessler.orbits.InputException;
import org.jspecify.annotations.Nullable;

/** Calls to one server, all of which are safe to repeat. It waits out a restart, and turns refusals into messages. */
final class RestCalls {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);
    private static final Set<Integer> UNAVAILABLE = Set.of(502, 503, 504);
    private static final int UNAUTHORISED = 401;
    private static final int TOO_LARGE = 413;
    private static final int TOO_MANY_REQUESTS = 429;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final Credentials credentials;
    private final UnaryOperator<URI> upkeep;
    private URI address;
    private boolean hasAnswered;

    record Problem(@Nullable String detail) {}

    RestCalls(URI server, Credentials credentials, UnaryOperator<URI> upkeep) {
        if (server.toString().contains("@")) {
            throw new InputException("--server holds a login. Give USER:PASSWORD with --login or in KESSLER_LOGIN");
        }
        if (!String.valueOf(server.getScheme()).matches("(?i)https?")
                || server.getHost() == null
                || server.getPort() > 65_535
                || server.getRawQuery() != null
                || server.getRawFragment() != null) {
            throw new InputException("--server " + server + " is not a server's address. Write it as http://HOST:PORT");
        }
        address = server;
        this.credentials = credentials;
        this.upkeep = upkeep;
    }

    String server() {
        return address.toString().replaceAll("/+$", "");
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(server() + path)).timeout(PATIENCE);
        credentials.addTo(request);
        return request;
    }

    /** The body of a successful answer. */
    byte[] send(HttpRequest.Builder request) {
        Instant limit = Instant.now().plus(PATIENCE);
        String path = request.build().uri().toString().substring(server().length());
        while (true) {
            address = upkeep.apply(address);
            request.uri(URI.create(server() + path));
            CommandFailure trouble;
            try {
                HttpResponse<byte[]> response = exchange(request.build());
                if (response.statusCode() / 100 == 2) {
                    return response.body();
                }
                if (!UNAVAILABLE.contains(response.statusCode())) {
                    throw refusal(response);
                }
                trouble = new CommandFailure(detail(response));
            } catch (IOException e) {
                String cause = e instanceof ConnectException ? "no connection" : e.getMessage();
                trouble = new CommandFailure(
                        "cannot reach " + server() + " (" + cause + "). Check the address, and that it runs", e);
            }
            if (!hasAnswered || StopSignal.requested() || Instant.now().isAfter(limit)) {
                throw trouble;
            }
            StopSignal.pause(RETRY_PAUSE);
        }
    }

    <T> T parse(byte[] body, Class<T> type) {
        return Json.read(new String(body, UTF_8), type).orElseThrow(this::notAPlanner);
    }

    CommandFailure notAPlanner() {
        return new CommandFailure(server() + " does not answer as a Kessler planner. Check the address");
    }

    private HttpResponse<byte[]> exchange(HttpRequest request) throws IOException {
        try {
            HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            hasAnswered = true;
            return response;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("interrupted", e);
        }
    }

    private RuntimeException refusal(HttpResponse<byte[]> response) {
        int status = response.statusCode();
        if (status == UNAUTHORISED) {
            return new InputException(server() + " "
                    + credentials.advice(
                            response.headers().firstValue("WWW-Authenticate").orElse("")));
        }
        if (status == TOO_LARGE
                && Json.read(new String(response.body(), UTF_8), Problem.class).isEmpty()) {
            return new CommandFailure(
                    "a proxy before " + server() + " refuses a request of this size. Have its limit raised");
        }
        boolean inputAtFault = status / 100 == 4 && status != TOO_MANY_REQUESTS;
        return inputAtFault ? new InputException(detail(response)) : new CommandFailure(detail(response));
    }

    private String detail(HttpResponse<byte[]> response) {
        return Json.read(new String(response.body(), UTF_8), Problem.class)
                .map(Problem::detail)
                .orElse(response.uri() + " answered with HTTP status " + response.statusCode()
                        + ". Check that this is a Kessler planner's address");
    }
}
