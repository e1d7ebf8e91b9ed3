package kessler.kit.testing;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.nio.file.Path;
import java.util.Map;
import kessler.broker.LocalBroker;
import org.jspecify.annotations.Nullable;

/** Gives the service under test a real broker and an empty directory for SQLite. */
public class StackResource implements QuarkusTestResourceLifecycleManager {
    private @Nullable LocalBroker broker;

    @Override
    public Map<String, String> start() {
        Path directory = Scratch.directory();
        broker = LocalBroker.start(directory.resolve("kafka"));
        return Map.of(
                "kafka.bootstrap.servers", broker.bootstrapServers(),
                "kit.data-dir", directory.resolve("data").toString());
    }

    @Override
    public void stop() {
        if (broker != null) {
            broker.close();
        }
    }
}
