package kessler.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** One KRaft node, both broker and controller, in this JVM. It creates no topic unasked. */
public final class LocalBroker implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final KafkaRaftServer server;
    private final int port;

    private LocalBroker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /** Starts on free ports, and returns when clients can connect. */
    public static LocalBroker start(Path dataDirectory) {
        int port;
        int controllerPort;
        try (ServerSocket first = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = first.getLocalPort();
            controllerPort = second.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException("no free port on loopback", e);
        }
        return start(dataDirectory, port, controllerPort);
    }

    /** Starts on these ports, with the records that an earlier broker left in the directory. */
    public static LocalBroker start(Path dataDirectory, int port, int controllerPort) {
        return start(dataDirectory, port, controllerPort, new Properties());
    }

    /** As the other, with server properties that win over the usual ones. */
    public static LocalBroker start(Path dataDirectory, int port, int controllerPort, Properties overrides) {
        Properties settings = settings(dataDirectory, port, controllerPort);
        settings.putAll(overrides);
        KafkaConfig config = KafkaConfig.fromProps(settings, false);
        if (!Files.exists(dataDirectory.resolve("meta.properties"))) {
            format(dataDirectory, config.nodeId());
        }
        KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
        server.startup();
        return new LocalBroker(server, port);
    }

    public String bootstrapServers() {
        return HOST + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    void awaitShutdown() {
        server.awaitShutdown();
    }

    private static Properties settings(Path dataDirectory, int port, int controllerPort) {
        Properties settings = new Properties();
        try (InputStream fixed = LocalBroker.class.getResourceAsStream("broker.properties")) {
            settings.load(fixed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String clients = "PLAINTEXT://" + HOST + ":" + port;
        settings.setProperty("listeners", clients + ",CONTROLLER://" + HOST + ":" + controllerPort);
        settings.setProperty("advertised.listeners", clients);
        settings.setProperty("controller.quorum.voters", "1@" + HOST + ":" + controllerPort);
        settings.setProperty("log.dirs", dataDirectory.toAbsolutePath().toString());
        return settings;
    }

    private static void format(Path dataDirectory, int nodeId) {
        String directory = dataDirectory.toAbsolutePath().toString();
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(nodeId)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .setControllerListenerName("CONTROLLER")
                    .setMetadataLogDirectory(directory)
                    .setDirectories(List.of(directory))
                    .run();
        } catch (Exception e) {
            throw new IllegalStateException("cannot prepare " + directory + " for the broker: " + e.getMessage(), e);
        }
    }
}
