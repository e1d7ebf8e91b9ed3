package kessler.planner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Stands where the ephemeris and validator services would, and answers with what it was sent. */
public class EchoService implements QuarkusTestResourceLifecycleManager {
    /** The hash of the catalogue of the one contest. */
    static final String CONTEST_CATALOGUE = "c".repeat(32);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger streams = new AtomicInteger();
    private HttpServer server;

    @Override
    public Map<String, String> start() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::echo);
        server.createContext("/contests", this::contests);
        server.createContext("/contests/down", HttpExchange::close);
        server.createContext("/contests/events", this::stream);
        server.setExecutor(threads);
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort();
        return Map.of("planner.ephemeris-url", url, "planner.validator-url", url);
    }

    /** The body doubles as the hash of an uploaded catalogue, and the body "refuse" is refused. */
    private void echo(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        Map<String, Object> answer = new HashMap<>(Map.of(
                "method", exchange.getRequestMethod(),
                "uri", exchange.getRequestURI().toString(),
                "hash", body,
                "port", exchange.getRemoteAddress().getPort(),
                "detail", "refused " + exchange.getRequestURI(),
                "streams", streams.get()));
        exchange.getRequestHeaders()
                .forEach((name, values) -> answer.put(name.toLowerCase(Locale.ROOT), String.join("|", values)));
        byte[] json = new ObjectMapper().writeValueAsBytes(answer);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.getResponseHeaders().add("Location", "/catalogues/new");
        exchange.sendResponseHeaders(body.equals("refuse") ? 422 : 201, json.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(json);
        }
    }

    private void contests(HttpExchange exchange) throws IOException {
        if (!exchange.getRequestURI().getPath().equals("/contests")) {
            echo(exchange);
            return;
        }
        byte[] json = new ObjectMapper().writeValueAsBytes(List.of(Map.of("id", "c1", "catalogue", CONTEST_CATALOGUE)));
        exchange.sendResponseHeaders(200, json.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(json);
        }
    }

    /** Sends events until the client hangs up. */
    private void stream(HttpExchange exchange) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", "text/event-stream");
        exchange.sendResponseHeaders(200, 0);
        streams.incrementAndGet();
        try (OutputStream out = exchange.getResponseBody()) {
            while (!Thread.currentThread().isInterrupted()) {
                out.write("data: tick\n\n".getBytes(UTF_8));
                out.flush();
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        } finally {
            streams.decrementAndGet();
        }
    }

    @Override
    public void stop() {
        server.stop(0);
        threads.shutdownNow();
    }
}
