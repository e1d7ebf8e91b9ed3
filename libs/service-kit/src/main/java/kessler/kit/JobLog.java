package kessler.kit;

import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Puts a job's id on every line that this thread logs, until it is closed. */
public final class JobLog implements AutoCloseable {
    private static final String KEY = "job";

    private final @Nullable Object outer = MDC.get(KEY);

    private JobLog(String jobId) {
        MDC.put(KEY, jobId.replaceAll("\\p{Cc}", "?"));
    }

    public static JobLog open(String jobId) {
        return new JobLog(jobId);
    }

    /** Runs the work with the job's id on its log lines. */
    public static void run(String jobId, Runnable work) {
        JobLog log = open(jobId);
        try (log) {
            work.run();
        }
    }

    @Override
    public void close() {
        if (outer == null) {
            MDC.remove(KEY);
        } else {
            MDC.put(KEY, outer);
        }
    }
}
