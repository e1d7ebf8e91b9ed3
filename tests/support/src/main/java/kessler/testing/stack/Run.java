package kessler.testing.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A program that has been started, with what it has printed so far. Closing it ends the program. */
public final class Run implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofMinutes(10);

    private final List<String> command;
    private final Process process;
    private final Path outFile;
    private final Path errFile;

    /** Starts the program. Its output goes to files in the scratch directory. */
    public Run(ProcessBuilder program, Path scratch) {
        command = program.command();
        try {
            outFile = Files.createTempFile(Files.createDirectories(scratch), "out-", ".txt");
            errFile = Files.createTempFile(scratch, "err-", ".txt");
            process = program.redirectOutput(outFile.toFile())
                    .redirectError(errFile.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    /** Waits for the end. */
    public int exitCode() {
        Wait.until("the end of " + command, LIMIT, () -> !process.isAlive());
        return process.exitValue();
    }

    /** Waits for the end, and fails unless the exit code is 0. */
    public Run succeeded() {
        if (exitCode() != 0) {
            throw new AssertionError("exit code " + exitCode() + " from " + this);
        }
        return this;
    }

    /** Waits until the standard error holds this text. */
    public void awaitErr(String text) {
        Wait.until("'" + text + "' from " + command, LIMIT, () -> !process.isAlive() || err().contains(text));
        if (!err().contains(text)) {
            throw new AssertionError("no '" + text + "' from " + this);
        }
    }

    public String out() {
        return read(outFile);
    }

    public String err() {
        return read(errFile);
    }

    @Override
    public void close() {
        process.destroyForcibly();
        exitCode();
    }

    @Override
    public String toString() {
        return command + "\n" + out() + err();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
