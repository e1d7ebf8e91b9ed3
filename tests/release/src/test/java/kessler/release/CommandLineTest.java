package kessler.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kessler.cli.Kessler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands, their flags and their exit codes. */
class CommandLineTest {
    @TempDir
    Path directory;

    @Test
    void everyCommandAndFlagStays() {
        assertThat(CommandSurface.breaks(
                        Release.LAST.json("contracts/commands.json"), CommandSurface.of(Kessler.class)))
                .as("only the default of 'rules' has changed, for real objects, with its step in the CHANGELOG")
                .containsExactly(
                        "kessler rules parameter 0 was {\"fewest\":0,\"most\":1,\"default\":\"kessler\"}, and is {\"fewest\":0,\"most\":1}");
    }

    static Stream<String> exitCodes() {
        return Release.LAST.text("contracts/exit-codes.txt").lines();
    }

    @ParameterizedTest
    @MethodSource("exitCodes")
    void exitCodeStays(String line) throws IOException {
        DocumentedUses.assertExitCode(line, directory);
    }

    @Test
    void breaksAreFoundAndAdditionsPass() {
        JsonNode before = CommandSurface.of(Before.class);

        assertThat(CommandSurface.breaks(before, CommandSurface.of(After.class)))
                .map(line -> line.split(" ", -1)[1])
                .containsExactlyInAnyOrder("--gone", "--seed", "--json", "--ids", "--needed");
        assertThat(CommandSurface.breaks(before, Trees.yaml("{}"))).containsExactly("tool is gone");
    }

    @Command(name = "tool")
    static final class Before {
        @Option(names = "--gone")
        boolean gone;

        @Option(names = "--seed")
        int seed = 1;

        @Option(names = "--json")
        boolean json;

        @Option(names = "--ids", split = ",")
        List<Integer> ids;

        @Option(names = "--out")
        Path out;
    }

    @Command(name = "tool")
    static final class After {
        @Option(names = "--seed")
        int seed = 2;

        @Option(names = "--json")
        Path json;

        @Option(names = "--ids")
        List<Integer> ids;

        @Option(names = {"--out", "-o"})
        Path out;

        @Option(names = "--needed", required = true)
        String needed;
    }
}
