package kessler.planner.api;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import kessler.kit.http.Caller;

/** Runs a library's long call, which ends when its thread is interrupted, for as long as the caller waits. */
final class Interruptible {
    private static final long LOOK_AT_CALLER_MS = 100;

    private Interruptible() {}

    /** Returns only when the work has ended, so that a gate round this call counts all work that runs. */
    static <T> T run(Caller caller, Supplier<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        result.completeAsync(work, task -> watch(new Thread(task, "request-work"), caller));
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static void watch(Thread worker, Caller caller) {
        worker.setDaemon(true);
        worker.start();
        try {
            while (worker.isAlive()) {
                if (caller.isGone()) {
                    worker.interrupt();
                }
                worker.join(LOOK_AT_CALLER_MS);
            }
        } catch (InterruptedException e) {
            worker.interrupt();
            Thread.currentThread().interrupt();
            throw new CancellationException("the service is stopping");
        }
    }
}
