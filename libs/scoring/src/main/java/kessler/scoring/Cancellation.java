package kessler.scoring;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Ends a check whose result is no longer wanted. */
record Cancellation(BooleanSupplier requested) {
    static final Cancellation NEVER = new Cancellation(() -> false);

    void throwIfRequested() {
        if (requested.getAsBoolean()) {
            throw new CancellationException("the check was cancelled");
        }
    }
}
