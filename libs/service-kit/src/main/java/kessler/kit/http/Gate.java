package kessler.kit.http;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets a few heavy requests run and a few more wait their turn. The rest get a 429 at once. */
public final class Gate {
    private static final long LOOK_AT_CALLER_MS = 200;

    /** The status that access logs give to a request whose client hung up. */
    private static final int CLIENT_CLOSED_REQUEST = 499;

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
        return pass(() -> false, request);
    }

    /**
     * Gives up the request's place in the queue when its caller goes. A request that runs for long should watch the
     * caller too, and end with a {@link CancellationException}.
     */
    public <T> T pass(Caller caller, Supplier<T> request) {
        if (!admitted.tryAcquire()) {
            throw ApiError.tooManyRequests("too many " + work + " are waiting. Send this one again in a moment");
        }
        try {
            awaitTurn(caller);
            try {
                return request.get();
            } finally {
                running.release();
            }
        } catch (CancellationException e) {
            throw caller.isGone() ? new ApiError(CLIENT_CLOSED_REQUEST, "the client hung up") : e;
        } finally {
            admitted.release();
        }
    }

    private void awaitTurn(Caller caller) {
        try {
            do {
                if (caller.isGone()) {
                    throw new CancellationException();
                }
            } while (!running.tryAcquire(LOOK_AT_CALLER_MS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ApiError.unavailable("the service is stopping. Send this again when it is back");
        }
    }
}
