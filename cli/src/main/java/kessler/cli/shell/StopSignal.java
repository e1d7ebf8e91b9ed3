package kessler.cli.shell;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Turns Ctrl-C, SIGTERM and SIGHUP into a request, so that a command can save its work before the JVM ends. */
public final class StopSignal {
    private static final Duration GRACE = Duration.ofSeconds(90);
    private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();

    private static volatile boolean ownsProcess;
    private static volatile boolean requested;

    private StopSignal() {}

    /** From now on a signal waits for the command, which must watch {@link #requested}. */
    public static void listen() {
        if (ownsProcess) {
            Runtime.getRuntime().addShutdownHook(new Thread(StopSignal::holdTheExit, "stop-signal"));
        }
    }

    public static boolean requested() {
        return requested;
    }

    /** Waits between two polls. */
    public static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("interrupted", e);
        }
    }

    /** Runs the command as all that this JVM does, and ends the JVM with its exit code, signal or none. */
    public static void runAndExit(IntSupplier command) {
        ownsProcess = true;
        try {
            EXIT_CODE.complete(command.getAsInt());
        } finally {
            EXIT_CODE.complete(ExitCode.INVALID);
        }
        System.exit(EXIT_CODE.join());
    }

    private static void holdTheExit() {
        requested = true;
        Runtime.getRuntime()
                .halt(EXIT_CODE
                        .completeOnTimeout(ExitCode.INVALID, GRACE.toSeconds(), TimeUnit.SECONDS)
                        .join());
    }
}
