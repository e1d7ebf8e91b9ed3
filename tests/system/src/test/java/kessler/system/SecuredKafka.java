package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import kessler.testing.stack.Cli;

/** Makes a test's own broker like a managed one: it demands SASL over TLS, and the stack's names have a prefix. */
final class SecuredKafka {
    static final String PREFIX = "team-a.";

    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required";

    /** The signs in it must reach the broker as they are, and not be taken for an expression. */
    private final String password = "${" + UUID.randomUUID() + "}$$";

    private final Path directory;
    private final String keys;

    SecuredKafka(Path directory) {
        this.directory = directory;
        keys = directory.resolve("broker.p12").toString();
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        List<String> command = List.of(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-ext",
                "SAN=ip:127.0.0.1",
                "-keystore",
                keys,
                "-storepass",
                password);
        assertThat(Cli.in(directory).startProgram(command).exitCode()).isZero();
    }

    /** For {@code kessler up}. */
    Map<String, String> environment() throws IOException {
        Map<String, String> broker = new HashMap<>(trust());
        broker.putAll(Map.of(
                "listener.security.protocol.map", "PLAINTEXT:SASL_SSL,CONTROLLER:PLAINTEXT",
                "inter.broker.listener.name", "PLAINTEXT",
                "sasl.enabled.mechanisms", "PLAIN",
                "sasl.mechanism.inter.broker.protocol", "PLAIN",
                "listener.name.plaintext.plain.sasl.jaas.config", credentials() + " user_kessler=\"" + password + "\";",
                "ssl.keystore.location", keys,
                "ssl.keystore.password", password));
        return Map.of(
                "KESSLER_KAFKA_BROKER_CONFIG", write("broker.properties", broker),
                "KESSLER_KAFKA_CONFIG", write("client.properties", client()),
                "KESSLER_KAFKA_PREFIX", PREFIX);
    }

    Map<String, String> client() {
        Map<String, String> client = new HashMap<>(trust());
        client.putAll(Map.of(
                "security.protocol", "SASL_SSL", "sasl.mechanism", "PLAIN", "sasl.jaas.config", credentials() + ";"));
        return client;
    }

    private Map<String, String> trust() {
        return Map.of("ssl.truststore.location", keys, "ssl.truststore.password", password);
    }

    private String credentials() {
        return LOGIN + " username=\"kessler\" password=\"" + password + "\"";
    }

    private String write(String name, Map<String, String> settings) throws IOException {
        Properties properties = new Properties();
        properties.putAll(settings);
        try (Writer file = Files.newBufferedWriter(directory.resolve(name))) {
            properties.store(file, null);
        }
        return directory.resolve(name).toString();
    }
}
