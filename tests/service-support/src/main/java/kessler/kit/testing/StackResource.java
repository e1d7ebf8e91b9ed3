package kessler.kit.testing;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.nio.file.Path;
import java.util.Map;
import kessler.broker.LocalBroker;
import org.jspecify.annotations.Nullable;

/**
 * Gives the service under test a real broker and an empty directory for SQLite. A test's field of this type is set to
 * it.
 */
public class StackResource implements QuarkusTestResourceLifecycleManager {
    private @Nullable LocalBroker broker;
    private int port;

    @Override
    public Map<String, String> start() {
        Path directory = Scratch.directory();
        broker = LocalBroker.start(directory.resolve("kafka"));
        String address = broker.bootstrapServers();
        port = Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
        return Map.of(
                "kafka.bootstrap.servers",
                address,
                "kit.data-dir",
                directory.resolve("data").toString());
    }

    /** Stops the broker, runs the checks, and starts a broker with no data at the same address. */
    public void loseBroker(Runnable meanwhile) {
        stop();
        try {
            meanwhile.run();
        } finally {
            broker = LocalBroker.start(Scratch.directory(), port, Scratch.freePort());
        }
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(this, new TestInjector.MatchesType(StackResource.class));
    }

    @Override
    public void stop() {
        if (broker != null) {
            broker.close();
            broker = null;
        }
    }
}
