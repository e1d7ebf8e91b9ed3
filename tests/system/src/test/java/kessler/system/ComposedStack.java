package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kessler.kit.testing.PostgresServer;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Run;
import kessler.testing.stack.Wait;

/**
 * The compose file's services as plain processes, with its environment and health checks. Two things stand in for its
 * network: a hosts file puts its names on loopback, and each of its port numbers becomes a free one.
 */
final class ComposedStack implements AutoCloseable {
    static final List<String> SERVICES =
            List.of("ephemeris-service", "transfer-service", "validator-service", "planner-service");

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Pattern PORT = Pattern.compile("(?<=^|:)\\d{4}(?=/|$)");
    private static final String POSTGRES_PORT = "5432";

    private final JsonNode services;
    private final Path directory;
    private final PostgresServer postgres = PostgresServer.start();
    private final Map<String, String> ports = new HashMap<>();
    private final Map<String, Run> processes = new HashMap<>();

    ComposedStack(JsonNode services, Path directory) {
        this.services = services;
        this.directory = directory;
    }

    void start() throws IOException, SQLException {
        try (Connection connection = connect("postgres");
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + setting("postgres", "POSTGRES_DB"));
        }
        String kafkaPort = setting("kafka", "KAFKA_ADVERTISED_LISTENERS").replaceFirst(".*:", "");
        choosePorts(kafkaPort);
        String broker = Cli.root().resolve("cli/broker/target/app/broker.jar").toString();
        processes.put(
                "kafka",
                Cli.in(directory)
                        .startProgram(List.of(
                                JAVA,
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                classData("broker"),
                                "-jar",
                                broker,
                                "kafka",
                                ports.get(kafkaPort),
                                ports.get("controller"))));
        List<String> hostLines = new ArrayList<>(List.of("127.0.0.1 localhost"));
        services.fieldNames().forEachRemaining(name -> hostLines.add("127.0.0.1 " + name));
        Path hosts = Files.write(directory.resolve("hosts"), hostLines);
        SERVICES.forEach(service -> processes.put(service, startService(service, hosts)));
        SERVICES.forEach(service -> Wait.until("the health of " + service, () -> isHealthy(service)));
    }

    Rest rest(String service) {
        return new Rest("http://127.0.0.1:" + ports.get(setting(service, "KESSLER_PORT")));
    }

    boolean isHealthy(String service) {
        processes
                .values()
                .forEach(run ->
                        assertThat(run.process().isAlive()).as(run::toString).isTrue());
        List<String> check = new ArrayList<>();
        services.path(service)
                .at("/healthcheck/test")
                .forEach(word -> check.add(word.asText().replace("$$", "$")));
        return container(service).startProgram(check.subList(1, check.size())).exitCode() == 0;
    }

    List<String> databaseSchemas() throws SQLException {
        List<String> schemas = new ArrayList<>();
        try (Connection connection = connect(setting("postgres", "POSTGRES_DB"));
                ResultSet rows = connection.getMetaData().getSchemas()) {
            while (rows.next()) {
                schemas.add(rows.getString(1));
            }
        }
        return schemas;
    }

    void crashDatabase() {
        postgres.crash();
    }

    @Override
    public void close() {
        processes.values().forEach(Run::close);
        postgres.close();
    }

    private Run startService(String service, Path hosts) {
        String module = services.path(service).at("/build/args/SERVICE").asText();
        return container(service)
                .startProgram(List.of(
                        JAVA,
                        "-XX:TieredStopAtLevel=1",
                        classData(module.replace("-service", "")),
                        "-Djdk.net.hosts.file=" + hosts,
                        "-Dvertx.disableDnsResolver=true",
                        "-jar",
                        Cli.root()
                                .resolve(module)
                                .resolve("target/quarkus-app/quarkus-run.jar")
                                .toString()));
    }

    /** What {@code kessler prepare} has recorded for this part, if anything. It only shortens the start. */
    private static String classData(String part) {
        Path file = Cli.root().resolve("target/class-data/" + part + ".jsa");
        return Files.exists(file) ? "-XX:SharedArchiveFile=" + file : "-Xshare:auto";
    }

    private Cli container(String service) {
        Map<String, String> environment = new HashMap<>();
        for (Map.Entry<String, JsonNode> variable :
                services.path(service).path("environment").properties()) {
            if (variable.getValue().isNull()) {
                continue;
            }
            environment.put(
                    variable.getKey(),
                    PORT.matcher(variable.getValue().asText()).replaceAll(port -> {
                        assertThat(ports)
                                .as("the ports on which a service listens")
                                .containsKey(port.group());
                        return ports.get(port.group());
                    }));
        }
        return Cli.in(directory).with(environment);
    }

    private void choosePorts(String kafkaPort) throws IOException {
        ports.put(
                POSTGRES_PORT,
                Integer.toString(
                        URI.create(postgres.url("").substring("jdbc:".length())).getPort()));
        List<String> wanted = new ArrayList<>(List.of(kafkaPort, "controller"));
        SERVICES.forEach(service -> wanted.add(setting(service, "KESSLER_PORT")));
        List<ServerSocket> held = new ArrayList<>();
        for (String port : wanted) {
            held.add(Fixtures.occupyAPort());
            ports.put(port, Integer.toString(held.get(held.size() - 1).getLocalPort()));
        }
        for (ServerSocket socket : held) {
            socket.close();
        }
    }

    private Connection connect(String database) throws SQLException {
        return DriverManager.getConnection(postgres.url(database), setting("postgres", "POSTGRES_USER"), "");
    }

    private String setting(String service, String name) {
        return services.required(service).required("environment").required(name).asText();
    }
}
