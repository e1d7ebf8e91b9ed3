package kessler.kit.http;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets a few heavy requests run and a few more wait their turn. The rest get a 429 at once. */
public final class Gate {
    private final String work;
    private final Semaphore running;
    private final Semaphore admitted;

    /** The work is named in the plural, for the refusal. */
    public Gate(String work, int maxRunning, int maxWaiting) {
        this.work = work;
        running = new Semaphore(maxRunning, true);
        admitted = new Semaphore(maxRunning + maxWaiting);
    }

    public <T> T pass(Supplier<T> request) {
        if (!admitted.tryAcquire()) {
            throw ApiError.tooManyRequests("too many " + work + " are waiting. Send this one again in a moment");
        }
        running.acquireUninterruptibly();
        try {
            return request.get();
        } finally {
            running.release();
            admitted.release();
        }
    }
}
