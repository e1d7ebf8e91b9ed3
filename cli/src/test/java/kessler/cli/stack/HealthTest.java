package kessler.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthTest {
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

            assertThat(Health.of(member)).isEqualTo(expected);
        } finally {
            process.destroy();
            server.stop(0);
        }
    }
}
