package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kessler.kit.testing.Scratch;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Run;
import kessler.testing.stack.Wait;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The stack behind the documented nginx file, of which only the two addresses are changed. */
class ProxyIT {
    private static final String LOGIN = "ann:her password";

    @RegisterExtension
    static final SharedStack SHARED = new SharedStack();

    @TempDir
    static Path directory;

    private static Run nginx;
    private static String url;

    @BeforeAll
    static void startNginx() throws IOException {
        Path program = Fixtures.requireProgram("nginx");
        int port = Scratch.freePort();
        url = "https://127.0.0.1:" + port;
        Files.writeString(
                Files.createDirectory(directory.resolve("kessler")).resolve("htpasswd"),
                LOGIN.replaceFirst(":", ":{PLAIN}") + "\n");
        run(
                Fixtures.requireProgram("openssl")
                        + " req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout kessler/tls.key -out kessler/tls.crt");
        run(Path.of(System.getProperty("java.home"), "bin", "keytool")
                + " -importcert -noprompt -file kessler/tls.crt -keystore trust.p12 -storepass trusted");
        Files.writeString(
                directory.resolve("kessler.conf"),
                Files.readString(Cli.root().resolve("docs/nginx.conf"))
                        .replace("listen 443", "listen 127.0.0.1:" + port)
                        .replace("http://127.0.0.1:8080", SHARED.rest().url()));
        Path main = Files.writeString(directory.resolve("nginx.conf"), """
        daemon off; master_process off; pid nginx.pid; error_log stderr;
        events {}
        http {
            access_log off;
            client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp; uwsgi_temp_path tmp; scgi_temp_path tmp;
            include kessler.conf;
        }""");
        nginx = Cli.in(directory)
                .startProgram(List.of(program.toString(), "-p", directory.toString(), "-c", main.toString()));
        Wait.until("nginx", () -> !nginx.process().isAlive() || curl("/plans").exitCode() == 0);
        assertThat(nginx.process().isAlive()).as(nginx::err).isTrue();
    }

    @AfterAll
    static void stopNginx() {
        if (nginx != null) {
            nginx.close();
        }
    }

    @Test
    void theCommandPlansWithALoginAndAToken() throws IOException {
        Cli cli = Cli.in(directory)
                .with(Map.of(
                        "KESSLER_API_TOKEN",
                        SharedStack.TOKEN,
                        "KESSLER_JAVA_OPTS",
                        "-Djavax.net.ssl.trustStore=trust.p12 -Djavax.net.ssl.trustStorePassword=trusted"));
        Path catalogue = Fixtures.catalogue(directory, 3, 3);
        Run refused = cli.start("plan", "--catalogue", catalogue, "--server", url);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("needs a login", "--login");

        Run plan = cli.run(
                "plan",
                "--catalogue",
                catalogue,
                "--steps",
                1,
                Fixtures.SMALL_POPULATION,
                "--param=iterations=200",
                "--server",
                url,
                "--login",
                LOGIN);

        assertThat(plan.out()).contains("/3 removed");
    }

    @Test
    void anUploadLargerThanAnyOtherBodyArrivesWithTheTokenAlone() throws IOException {
        Path file = directory.resolve("large.tle");
        Files.writeString(
                file,
                Files.readString(Cli.root().resolve("examples/stages/stages.tle"))
                        + (" ".repeat(999) + "\n").repeat(34_000));

        assertThat(curl("/catalogues", "--data-binary", "1").succeeded().out()).contains("needs its API token");
        String answer = curl("/catalogues", "-H", "Kessler-Token: " + SharedStack.TOKEN, "--data-binary", "@" + file)
                .succeeded()
                .out();
        assertThat(Rest.parse(answer).path("size").asInt()).as(answer).isEqualTo(6);
    }

    @Test
    void theConsoleLoadsItsTokenIsTakenAndAnEventComesAtOnce() {
        String[] login = LOGIN.split(":", 2);
        String catalogue = SHARED.rest()
                .post("/catalogues/generated", Map.of("size", 3, "seed", 920))
                .path("hash")
                .asText();
        String id = SHARED.rest()
                .post(
                        "/contests",
                        Map.of("name", "Proxied", "catalogue", catalogue, "closesAt", "2199-01-01T00:00:00Z"))
                .path("id")
                .asText();
        try (Tab tab = new Tab(
                Fixtures.requireProgram("chromium"),
                url,
                new Browser.NewContextOptions().setIgnoreHTTPSErrors(true).setHttpCredentials(login[0], login[1]))) {
            tab.page().navigate(url + "/");
            tab.enterToken(SharedStack.TOKEN);

            // No second event follows, so a proxy that buffers would hold this one back.
            Object event = tab.page().evaluate("""
        id => new Promise((resolve, reject) => {
          const events = new EventSource(`contests/${id}/leaderboard/events`);
          events.onmessage = (event) => (events.close(), resolve(event.data));
          setTimeout(() => reject(new Error("no event came")), 60000);
        })""", id);
            assertThat(Rest.parse(event.toString()).isObject()).isTrue();
            assertThat(tab.takeComplaints()).isEmpty();
        }
    }

    private static Run curl(String path, String... options) {
        return Cli.in(directory)
                .startProgram(Stream.concat(
                                Stream.of("curl", "-sS", "--cacert", "kessler/tls.crt", "--user", LOGIN, url + path),
                                Stream.of(options))
                        .toList());
    }

    private static void run(String command) {
        Cli.in(directory).startProgram(List.of(command.split(" ", -1))).succeeded();
    }
}
