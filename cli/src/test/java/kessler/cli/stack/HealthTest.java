package kessler.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthTest {
    @TempDir
    Path directory;

    @Test
    void aBrokerIsReadyOnlyIfThePortIsItsOwnAndItAnswers() throws IOException {
        Process process = new ProcessBuilder("cat").start();
        try (ServerSocket port = new ServerSocket()) {
            port.bind(Ports.address(0));
            Member member = new Member(Part.BROKER, 1, port.getLocalPort(), process.pid(), "", Map.of());
            Logs logs = new Logs(directory, member);
            Path output = Files.writeString(logs.newOutput(), "The broker listens on " + member.address());
            assertThat(Health.of(member, logs)).as("one that hangs").isEqualTo(Health.WAITING);

            new Thread(() -> answerAll(port)).start();
            assertThat(Health.of(member, logs)).isEqualTo(Health.READY);
            Files.writeString(output, "");
            assertThat(Health.of(member, logs)).as("another's port").isEqualTo(Health.WAITING);
        } finally {
            process.destroy();
        }
    }

    private static void answerAll(ServerSocket port) {
        while (!port.isClosed()) {
            try (Socket client = port.accept()) {
                client.getInputStream().readNBytes(14);
                client.getOutputStream().write(0);
            } catch (IOException ignored) {
                // The client gave up, or the test is over.
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    -Dquarkus.http.header.Kessler-Member.value=own | own   | 200 | READY
                    -Dquarkus.http.header.Kessler-Member.value=own | own   | 503 | WAITING
                    -Dquarkus.http.header.Kessler-Member.value=own | other | 200 | WAITING
                    -Dquarkus.http.header.Kessler-Member.value=own |       | 200 | WAITING
                    -Dkessler.member=older                         |       | 200 | READY
                    -Dkessler.member=older                         | other | 200 | WAITING
                    """)
    void onlyAMembersOwnAnswerMakesItReady(String mark, String named, int status, Health expected) throws IOException {
        HttpServer server = HttpServer.create(Ports.address(0), 0);
        server.createContext(Mark.READINESS_PATH, exchange -> {
            if (named != null) {
                exchange.getResponseHeaders().add("Kessler-Member", named);
            }
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
        server.start();
        Process process = new ProcessBuilder("cat").start();
        try {
            Member member = new Member(Part.PLANNER, 1, server.getAddress().getPort(), process.pid(), mark, Map.of());

            assertThat(Health.of(member, new Logs(directory, member))).isEqualTo(expected);
        } finally {
            process.destroy();
            server.stop(0);
        }
    }
}
