package kessler.messages;

import java.time.Duration;
import java.util.List;

/**
 * A worker's heartbeat. From it a planner knows where a thread is free, and which tasks were lost. A validator
 * sends one while it scores, with campaigns' ids as its tasks and with no partitions.
 *
 * @param topic the topic that it takes tasks from
 * @param partitions its share of that topic; empty while it has none
 * @param threads how many tasks it runs at once; 0 in its last message
 * @param taskIds the tasks that it has taken and not yet answered
 */
public record WorkerStatus(String workerId, String topic, List<Integer> partitions, int threads, List<String> taskIds)
        implements Message {
    /** How often a worker sends its status. */
    public static final Duration PERIOD = Duration.ofSeconds(1);

    @Override
    public String key() {
        return workerId;
    }
}
