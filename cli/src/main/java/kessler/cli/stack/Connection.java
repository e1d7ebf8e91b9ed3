package kessler.cli.stack;

import java.io.IOException;
import java.util.Optional;
import kessler.cli.client.PlannerClient;

/** A planner for the length of a command. Closing it ends the stack, if one was started for the command. */
public final class Connection implements AutoCloseable {
    private final PlannerClient client;
    private final Optional<TemporaryStack> own;

    Connection(PlannerClient client, Optional<TemporaryStack> own) {
        this.client = client;
        this.own = own;
    }

    public PlannerClient client() {
        return client;
    }

    /** Of this command and the stack that was started for it, if one was. */
    public Optional<Long> peakMemoryMb() {
        return own.flatMap(TemporaryStack::peakMemoryMb);
    }

    @Override
    public void close() throws IOException {
        if (own.isPresent()) {
            own.get().close();
        }
    }
}
