package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Run;
import kessler.testing.stack.Wait;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The compose file as docker-compose reads it, and the services in the environment that it gives them. */
@SideBySide
class ComposeIT {
    private static final String TOKEN = UUID.randomUUID().toString();
    private static final Map<String, String> SECRETS = Map.of(
            "KESSLER_API_TOKEN",
            TOKEN,
            "KESSLER_DATABASE_PASSWORD",
            UUID.randomUUID().toString());

    /** The addresses and the storage are the file's own, and it has no local broker and no use for a token's hash. */
    private static final String NOT_PASSED_ON =
            "KESSLER_(HOST|PORT|ALLOWED_HOSTS|DATA_DIR|DATABASE_.*|PLANNER_.*_URL|API_TOKEN_SHA256|KAFKA_BROKER_CONFIG)";

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path directory;

    @BeforeEach
    void requireCompose() {
        Fixtures.requireProgram("docker-compose");
    }

    @Test
    void hasNoDefaultSecrets() {
        for (String secret : SECRETS.keySet()) {
            Run config = config(Map.of(secret, SECRETS.get(secret)));

            assertThat(config.exitCode()).isNotZero();
            assertThat(config.err()).contains("to a long random secret").doesNotContain("set " + secret);
        }
    }

    @Test
    void isSafeByDefault() {
        JsonNode services = services();

        assertThat(services).hasSize(7).allSatisfy(service -> {
            assertThat(service.path("user").asText()).isIn("10001:10001", "appuser", "postgres");
            assertThat(service.at("/cap_drop/0").asText()).isEqualTo("ALL");
            assertThat(service.at("/healthcheck/test")).isNotEmpty();
            assertThat(service.at("/logging/options/max-size").asText()).isEqualTo("10m");
            assertThat(service.has("container_name"))
                    .as("a name, which would forbid --scale")
                    .isFalse();
        });
        assertThat(services.findValues("ports")).containsExactly(services.at("/planner-service/ports"));
        assertThat(services.at("/planner-service/ports")).singleElement().satisfies(port -> {
            assertThat(port.path("host_ip").asText()).isEqualTo("127.0.0.1");
            assertThat(port.path("target").asText())
                    .isEqualTo(services.at("/planner-service/environment/KESSLER_PORT")
                            .asText());
        });
        assertThat(services.at("/planner-replica/environment")).isEqualTo(services.at("/planner-service/environment"));
    }

    @Test
    void kafkaClosesSegmentsWellWithinItsRetention() {
        JsonNode kafka = services().at("/kafka/environment");

        assertThat(kafka.required("KAFKA_LOG_SEGMENT_BYTES").asLong())
                .isLessThanOrEqualTo(kafka.required("KAFKA_LOG_RETENTION_BYTES").asLong() / 4);
    }

    @Test
    void noReplicaStartsUnasked() {
        JsonNode replica = services().path("planner-replica");

        assertThat(replica.required("scale").asInt()).isZero();
        assertThat(replica.has("deploy")).isFalse();
    }

    @Test
    void passesOnEveryDocumentedSetting() throws IOException {
        List<String> names = Pattern.compile("(?m)^\\| `(KESSLER_\\w+)`")
                .matcher(Files.readString(Cli.root().resolve("docs/configuration.md")))
                .results()
                .map(row -> row.group(1))
                .filter(name -> !name.matches(NOT_PASSED_ON))
                .toList();
        Map<String, String> settings = new HashMap<>(SECRETS);
        names.forEach(name -> settings.put(name, "chosen"));

        JsonNode services = Rest.parse(config(settings).succeeded().out()).path("services");

        assertThat(names)
                .contains("KESSLER_BEHIND_PROXY")
                .allSatisfy(name -> assertThat(services.path(serviceOf(name))
                                .path("environment")
                                .path(name)
                                .asText())
                        .as("%s in docker-compose.yml", name)
                        .isEqualTo("chosen"));
    }

    @Test
    void servicesPlanInItsEnvironmentAndNeedTheTokenForWrites() throws IOException, SQLException {
        Path catalogue = Fixtures.catalogue(directory, 4, 3);
        try (ComposedStack stack = new ComposedStack(services(), directory)) {
            stack.start();
            for (String service : ComposedStack.SERVICES) {
                Rest rest = stack.rest(service);
                assertThat(rest.send(rest.postRequest("/plans", Map.of())).statusCode())
                        .as(service)
                        .isEqualTo(401);
            }
            String url = stack.rest("planner-service").url();
            Cli cli = Cli.in(directory);
            Run refused = cli.start("plan", "--catalogue", catalogue, "--server", url);
            assertThat(refused.exitCode()).isEqualTo(2);
            assertThat(refused.err()).contains("--token");

            Run plan = cli.run(
                    "plan",
                    "--catalogue",
                    catalogue,
                    "--steps",
                    Fixtures.FEW_STEPS,
                    Fixtures.SMALL_POPULATION,
                    "--param=iterations=500",
                    "--server",
                    url,
                    "--token",
                    TOKEN);

            assertThat(plan.out()).contains("/4 removed");
            assertThat(stack.rest("planner-service").get("/contests").isArray()).isTrue();
            assertThat(stack.databaseSchemas()).contains("ephemeris", "planner", "validator");

            stack.crashDatabase();
            Wait.until("a failed health check", () -> !stack.isHealthy("planner-service"));
        }
    }

    private static String serviceOf(String variable) {
        return ComposedStack.SERVICES.stream()
                .filter(service -> variable.startsWith(
                        "KESSLER_" + service.replace("-service", "_").toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse(variable.equals("KESSLER_MAX_OBJECTS") ? "ephemeris-service" : "planner-service");
    }

    private JsonNode services() {
        return Rest.parse(config(SECRETS).succeeded().out()).path("services");
    }

    private Run config(Map<String, String> secrets) {
        String file = Cli.root().resolve("docker-compose.yml").toString();
        return Cli.in(directory)
                .with(secrets)
                .startProgram(
                        List.of("docker-compose", "--env-file", "/dev/null", "-f", file, "config", "--format", "json"));
    }
}
