package kessler.kit.kafka;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import kessler.kit.Background;
import kessler.kit.Probe;
import kessler.kit.Settings;
import kessler.kit.http.ApiError;
import kessler.messages.Topics;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicListing;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** Watches the broker, and creates the topics that it lacks. The service is ready only while it has them all. */
@Default
@Readiness
@Singleton
class Cluster implements HealthCheck {
    private static final int TIMEOUT_MS = 5_000;
    private static final int MAX_RECONNECT_PAUSE_MS = 250;

    private final KafkaSettings kafka;
    private final short replication;
    private final Probe probe = new Probe("kafka");
    private final Background watch = new Background("kafka-watch");
    private volatile Map<String, Uuid> topicIds = Map.of();
    private @Nullable Admin admin;

    Cluster(KafkaSettings kafka, Settings settings) {
        this.kafka = kafka;
        replication = settings.replication();
    }

    void start(@Observes @Priority(1) StartupEvent event) {
        watch.repeat(Duration.ofSeconds(1), this::inspect);
    }

    private void inspect() {
        try {
            Map<String, Uuid> found = listTopics();
            while (createMissing(found)) {
                found = listTopics();
            }
            topicIds = found;
            probe.up();
        } catch (ApiError problem) {
            probe.down(String.valueOf(problem.getMessage()));
        }
    }

    private Map<String, Uuid> listTopics() {
        return ask(client -> client.listTopics().listings()).stream()
                .collect(Collectors.toUnmodifiableMap(TopicListing::name, TopicListing::topicId));
    }

    /** Whether any was missing. The services start together, so another may create a topic first. */
    private boolean createMissing(Map<String, Uuid> present) {
        List<NewTopic> missing = Topics.ALL.stream()
                .filter(topic -> !present.containsKey(kafka.onBroker(topic.name())))
                .map(this::newTopic)
                .toList();
        if (!missing.isEmpty()) {
            try {
                admin().createTopics(missing).all().get();
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw ApiError.unavailable("the topics cannot be created: " + e.getMessage());
                }
            } catch (InterruptedException e) {
                throw Shutdown.interrupted();
            }
        }
        return !missing.isEmpty();
    }

    private NewTopic newTopic(Topics.Topic topic) {
        String cleanup = topic.compacted() ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE;
        return new NewTopic(kafka.onBroker(topic.name()), topic.partitions(), replication)
                .configs(Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, cleanup));
    }

    /** A topic's id changes when the broker loses its data and the topic is created again. */
    Optional<Uuid> idOf(String topic) {
        return Optional.ofNullable(topicIds.get(topic));
    }

    boolean isUp() {
        return probe.isUp();
    }

    long offset(TopicPartition partition, OffsetSpec which) {
        return ask(client -> client.listOffsets(Map.of(partition, which)).partitionResult(partition))
                .offset();
    }

    /** The broker's answer, or a 503. */
    <T> T ask(Function<Admin, KafkaFuture<T>> question) {
        try {
            return question.apply(admin()).get();
        } catch (ExecutionException | KafkaException e) {
            boolean refused =
                    e.getCause() instanceof AuthenticationException || e.getCause() instanceof AuthorizationException;
            throw ApiError.unavailable("Kafka at " + kafka.brokers()
                    + (refused
                            ? " refuses this client (" + e.getMessage() + "). Check its credentials and its rights"
                            : " does not answer. Check that it runs, and that security.protocol matches its listener"));
        } catch (InterruptedException e) {
            throw Shutdown.interrupted();
        }
    }

    private synchronized Admin admin() {
        if (admin == null) {
            Map<String, Object> config = kafka.client();
            config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MS);
            config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MS);
            config.putIfAbsent(AdminClientConfig.RECONNECT_BACKOFF_MAX_MS_CONFIG, MAX_RECONNECT_PAUSE_MS);
            config.putIfAbsent(AdminClientConfig.METRIC_REPORTER_CLASSES_CONFIG, "");
            admin = Admin.create(config);
        }
        return admin;
    }

    @Override
    public HealthCheckResponse call() {
        return probe.call();
    }

    @PreDestroy
    synchronized void stop() {
        watch.close();
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
