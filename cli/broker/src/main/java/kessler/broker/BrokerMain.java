package kessler.broker;

import java.nio.file.Path;

/** Runs a {@link LocalBroker} until the process is told to end. */
public final class BrokerMain {
    private BrokerMain() {}

    public static void main(String[] arguments) {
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
                Path.of(arguments[0]), Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
        Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
        System.out.println("The broker listens on " + broker.bootstrapServers());
        broker.awaitShutdown();
    }
}
