package kessler.kit.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import java.util.Properties;
import kessler.broker.LocalBroker;
import kessler.kit.Settings;
import kessler.kit.testing.Scratch;
import kessler.kit.testing.TestKafka;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

class ClusterTest {
    /** One node cannot hold three replicas, so its refusal shows how many were asked for. */
    @Test
    void topicsTakeTheBrokersReplicationFactor() {
        Properties managed = new Properties();
        managed.setProperty("default.replication.factor", "3");
        Settings defaults = new SmallRyeConfigBuilder()
                .addDefaultSources()
                .addDefaultInterceptors()
                .withMapping(Settings.class)
                .build()
                .getConfigMapping(Settings.class);

        try (LocalBroker broker =
                LocalBroker.start(Scratch.directory(), Scratch.freePort(), Scratch.freePort(), managed)) {
            Cluster cluster = new Cluster(
                    new KafkaSettings(Map.of("bootstrap.servers", broker.bootstrapServers()), defaults), defaults);
            cluster.start(new StartupEvent());
            try {
                Awaitility.await()
                        .atMost(TestKafka.PATIENCE)
                        .untilAsserted(() ->
                                assertThat(cluster.call().getData().toString()).contains("replication factor of 3"));
            } finally {
                cluster.stop();
            }
        }
    }
}
