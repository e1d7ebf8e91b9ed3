package kessler.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the independent referee as a process of its own. */
public final class Referee {
    private Referee() {}

    /** What the referee printed, and its exit status: 0 valid, 1 invalid, 2 usage. */
    public record Verdict(int exitStatus, String output) {
        public String lastLine() {
            return output.lines().reduce("", (earlier, later) -> later);
        }
    }

    public static Verdict run(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                Shared.file("referee/Referee.java").toString()));
        command.addAll(List.of(arguments));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Verdict(process.waitFor(), output.strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while the referee ran", e);
        }
    }
}
