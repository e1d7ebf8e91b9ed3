package kessler.planner.work;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Waits for an answer from another process, for as long as the caller wants it. */
final class Waiting {
    private static final long POLL_MS = 50;

    private Waiting() {}

    /** Returns when the answer has come, or when {@code abandon} says so. */
    static void until(Future<?> answer, BooleanSupplier abandon) {
        while (!answer.isDone() && !abandon.getAsBoolean()) {
            try {
                answer.get(POLL_MS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                // Ask again whether to wait.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted while waiting for an answer");
            } catch (ExecutionException e) {
                throw new IllegalStateException("answers are values, never exceptions", e);
            }
        }
    }

    static <T> Optional<T> ifCome(CompletableFuture<T> answer) {
        return answer.isDone() ? Optional.of(answer.join()) : Optional.empty();
    }
}
