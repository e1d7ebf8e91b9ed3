package kessler.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kessler.cli.Kessler;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Stack;
import org.junit.jupiter.api.function.Executable;

/**
 * The last release's examples, and the commands of its manual on small problems, against today's build. They must run
 * and give valid campaigns. Their figures may change.
 */
final class DocumentedUses {
    private DocumentedUses() {}

    /** The line is the release's exit code and the arguments, in which ./ holds a copy of each release's files. */
    static void assertExitCode(String line, Path directory) throws IOException {
        for (Release release : Release.all()) {
            if (line.contains("./" + release.name())) {
                release.copy("", directory.resolve(release.name()));
            }
        }
        List<String> words = List.of(line.split(" ", -1));
        String[] arguments = words.stream()
                .skip(1)
                .map(word -> word.startsWith("./") ? directory.resolve(word).toString() : word)
                .toArray(String[]::new);
        StringWriter output = new StringWriter();

        int exitCode = Kessler.run(new PrintWriter(output), new PrintWriter(output), arguments);

        assertThat(exitCode).as("%s%n%s", line, output).isEqualTo(Integer.parseInt(words.get(0)));
    }

    static void assertWorkOn(Stack stack) throws IOException {
        String url = stack.rest().url();
        Cli cli = stack.cli().with(Map.of("KESSLER_URL", url));
        Release.LAST.copy("examples", cli.directory());
        Files.createSymbolicLink(cli.directory().resolve("kessler"), cli.script());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String libraries = Cli.root().resolve("cli/target/app/lib") + "/*";
        Stream<Executable> examples = Stream.of(
                example(cli, "valid: true", "bash", "examples/01-plan-with-curl.sh"),
                example(cli, "validated cost", "python3", "examples/02-plan-with-python.py"),
                example(cli, "VALID missions=", java, "-cp", libraries, "examples/03-plan-with-java.java"),
                example(cli, "1 Blue team", "bash", "examples/04-contest-with-curl.sh"),
                example(cli, "VALID missions=1", "bash", "examples/05-real-mission.sh"));
        Stream<Executable> commands = Release.LAST
                .text("contracts/server-commands.txt")
                .lines()
                .map(line -> () -> assertExitCode(
                        line + " --server " + url, Files.createTempDirectory(cli.directory(), "command")));
        assertAll(Stream.concat(examples, commands));
    }

    private static Executable example(Cli cli, String printed, String... command) {
        return () ->
                assertThat(cli.startProgram(List.of(command)).succeeded().out()).contains(printed);
    }
}
