package kessler.kit.kafka;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import kessler.kit.Settings;
import org.apache.kafka.clients.CommonClientConfigs;

/** The one configuration that every Kafka client of a service starts from, and the topics' names on the broker. */
@Singleton
public class KafkaSettings {
    /** The connector's channels name it as {@code kafka-configuration}. */
    private static final String NAME = "kessler-kafka";

    private final Map<String, Object> client = new HashMap<>();
    private final String prefix;

    /** Quarkus gathers the {@code kafka.*} properties and the {@code KAFKA_*} variables into the map. */
    KafkaSettings(@Identifier("default-kafka-broker") Map<String, Object> fromQuarkus, Settings settings) {
        client.putAll(fromQuarkus);
        settings.kafkaConfig()
                .ifPresent(file -> read(file).forEach((name, value) -> client.put(name.toString(), value)));
        settings.kafka().ifPresent(brokers -> client.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, brokers));
        // The channels have groups of their own, and the other clients join none.
        client.remove(CommonClientConfigs.GROUP_ID_CONFIG);
        prefix = settings.kafkaPrefix().orElse("");
        if (!prefix.matches("[A-Za-z0-9._-]{0,200}")) {
            throw new IllegalArgumentException("KESSLER_KAFKA_PREFIX is \"" + prefix
                    + "\". Kafka allows it up to 200 letters, digits, dots, underscores and hyphens");
        }
    }

    private static Properties read(Path file) {
        try (Reader text = Files.newBufferedReader(file)) {
            Properties properties = new Properties();
            properties.load(text);
            return properties;
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "KESSLER_KAFKA_CONFIG names " + file + ", which cannot be read (" + e
                            + "). Give a file of Kafka client properties in UTF-8",
                    e);
        }
    }

    @Produces
    @Singleton
    @Identifier(NAME)
    Map<String, Object> client() {
        return new HashMap<>(client);
    }

    String brokers() {
        return String.valueOf(client.get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG));
    }

    /** The broker's name for one of {@link kessler.messages.Topics}. */
    String onBroker(String topic) {
        return prefix + topic;
    }

    /** The inverse of {@link #onBroker}. */
    public String withoutPrefix(String topicOnBroker) {
        return topicOnBroker.substring(prefix.length());
    }
}
