package kessler.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kessler.cli.shell.CommandFailure;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.PlanRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Answers that a sound planner seldom or never gives. The system tests cover the others. */
class PlannerClientTest {
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Answer(int status, byte[] body) {}

    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private final List<String> idempotencyKeys = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private PlannerClient client;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            idempotencyKeys.add(exchange.getRequestHeaders().getFirst("Idempotency-Key"));
            Answer answer = answers.remove();
            exchange.sendResponseHeaders(answer.status(), answer.body().length);
            exchange.getResponseBody().write(answer.body());
            exchange.close();
        });
        server.start();
        client = new PlannerClient(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort()), Credentials.NONE, address -> address);
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void repeatsASubmissionUnderOneKey() {
        answer(503, "{\"detail\": \"Kafka is away\"}");
        answer(202, "{\"id\": \"a\", \"state\": \"queued\", \"laterField\": 1}");

        PlanStatus status = client.submit(
                PlanRequest.of(CatalogueGenerator.generate(3, 1), Rules.KESSLER).build());

        assertThat(status.id()).isEqualTo("a");
        assertThat(idempotencyKeys).hasSize(2).doesNotContainNull().containsOnly(idempotencyKeys.get(0));
    }

    @Test
    void tellsBadInputFromAFailedServer() {
        answer(422, "{\"detail\": \"the time is too long\"}");
        answer(500, "oops");

        assertThatThrownBy(() -> client.status("a"))
                .isInstanceOf(InputException.class)
                .hasMessage("the time is too long");
        assertThatThrownBy(() -> client.status("a"))
                .isInstanceOf(CommandFailure.class)
                .hasMessageContaining("500");
    }

    @Test
    void followsAPlannerThatHasMoved() {
        URI moved = URI.create(client.server());
        PlannerClient follower = new PlannerClient(moved.resolve("/earlier"), Credentials.NONE, address -> moved);
        server.createContext("/earlier", exchange -> exchange.sendResponseHeaders(404, -1));
        answer(200, "{\"id\": \"a\", \"state\": \"queued\"}");

        assertThat(follower.status("a").id()).isEqualTo("a");
    }

    @Test
    void aLoginInTheAddressIsRefusedAndNotShown() {
        URI address = URI.create(client.server().replace("//", "//ann:secret@"));

        assertThatThrownBy(() -> new PlannerClient(address, Credentials.NONE, same -> same))
                .hasMessageContaining("--login")
                .hasMessageNotContaining("secret");
    }

    @Test
    void noticesAServerThatIsNoPlanner() {
        for (String body : List.of("<html>", "{}")) {
            answer(200, body);
            assertThatThrownBy(() -> client.status("a")).hasMessageContaining("does not answer as a Kessler planner");
        }
    }

    @Test
    void takesNoFileNameThatLeavesTheOutputDirectory() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (String name : List.of("campaign.json", "mission-01.txt", "../mission-02.txt", "other.txt")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write("{\"formatVersion\": 1, \"missions\": []}".getBytes(UTF_8));
            }
        }
        answers.add(new Answer(200, archive.toByteArray()));

        assertThat(client.best("a").files()).containsOnlyKeys("campaign.json", "mission-01.txt");
    }

    private void answer(int status, String body) {
        answers.add(new Answer(status, body.getBytes(UTF_8)));
    }
}
