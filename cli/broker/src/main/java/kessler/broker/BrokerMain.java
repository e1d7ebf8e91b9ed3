package kessler.broker;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** Runs a {@link LocalBroker} until the process is told to end. */
public final class BrokerMain {
    private BrokerMain() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 3) {
            System.err.println("usage: java -jar broker.jar DATA_DIRECTORY PORT CONTROLLER_PORT");
            System.exit(2);
        }
        // Kafka's threads would keep a broker that failed to start alive, and its supervisor waiting.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace(System.err);
            Runtime.getRuntime().halt(1);
        });
        LocalBroker broker = LocalBroker.start(
                Path.of(arguments[0]), Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]), overrides());
        Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
        System.out.println("The broker listens on " + broker.bootstrapServers());
        broker.awaitShutdown();
    }

    private static Properties overrides() throws IOException {
        Properties overrides = new Properties();
        String file = System.getenv().getOrDefault("KESSLER_KAFKA_BROKER_CONFIG", "");
        if (!file.isEmpty()) {
            try (Reader text = Files.newBufferedReader(Path.of(file))) {
                overrides.load(text);
            }
        }
        return overrides;
    }
}
