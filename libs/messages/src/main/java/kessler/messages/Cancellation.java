package kessler.messages;

import java.util.List;

/** Nobody waits for these tasks any more: a worker drops them, begun or not. */
public record Cancellation(String jobId, List<String> taskIds) implements Message {
    @Override
    public String key() {
        return jobId;
    }
}
