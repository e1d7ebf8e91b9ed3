package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kessler script: the options that it gives the JVM, and the lock round its build. */
@SideBySide
class ScriptIT {
    private static final String SHOW_FLAGS = "-XX:+PrintCommandLineFlags";

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"KESSLER_JAVA_OPTS", "JAVA_TOOL_OPTIONS"})
    void usersCollectorReplacesTheDefault(String variable) {
        Run run = Cli.in(directory)
                .with(Map.of(variable, "-XX:+UseParallelGC " + SHOW_FLAGS))
                .run("--version");

        assertThat(run.out()).contains("+UseParallelGC").doesNotContain("+UseSerialGC");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void compareAsksForHugePages() {
        Run run =
                Cli.in(directory).with(Map.of("KESSLER_JAVA_OPTS", SHOW_FLAGS)).run("compare", "--version");

        assertThat(run.out()).contains("UseTransparentHugePages", "+UseSerialGC");
    }

    @Test
    void twoCommandsBuildOnceWhereNoLinkCanBeMade() throws IOException {
        Cli cli = sourceTreeWithoutLinks();

        try (Run first = cli.start("--version")) {
            first.awaitErr("Building");
            try (Run second = cli.start("--version")) {
                second.awaitErr(
                        "Waiting for the build in process " + first.process().pid());
                Files.createFile(directory.resolve("proceed"));
                first.succeeded();
                second.succeeded();
            }
        }

        assertThat(directory.resolve("builds")).hasContent("built");
        assertThat(directory.resolve("target/build.pid")).doesNotExist();
    }

    @Test
    void lockOfAKilledBuildIsTakenOver() throws IOException {
        Cli cli = sourceTreeWithoutLinks();
        Files.createFile(directory.resolve("proceed"));
        long ended = cli.startProgram(List.of("true")).succeeded().process().pid();
        Files.writeString(Files.createDirectory(directory.resolve("target")).resolve("build.pid"), ended + "\n");

        cli.run("--version");

        assertThat(directory.resolve("builds")).hasContent("built");
    }

    @Test
    void lockThatCannotBeWrittenIsReported() throws IOException {
        Cli cli = sourceTreeWithoutLinks();
        Files.createDirectories(directory.resolve("target/build.pid"));

        Run run = cli.start("--version");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("cannot write", "build.pid");
    }

    /** The real script over stand-ins for Maven, which waits for the file "proceed", and for Java. */
    private Cli sourceTreeWithoutLinks() throws IOException {
        Path script = Files.copy(Cli.root().resolve("kessler"), directory.resolve("kessler"));
        Files.createFile(directory.resolve("pom.xml"));
        Path bin = Files.createDirectory(directory.resolve("bin"));
        program(bin.resolve("ln"), "exit 1");
        program(bin.resolve("java"), "echo 'java full version \"17\"'");
        program(directory.resolve("mvnw"), """
                until [ -f proceed ] || [ ! -f pom.xml ]; do sleep 0.1; done
                mkdir -p cli/target/app && touch cli/target/app/cli.jar && echo built >>builds""");
        return new Cli(
                script,
                directory,
                Map.of(
                        "KESSLER_NO_BUILD",
                        "",
                        "JAVA_HOME",
                        directory.toString(),
                        "PATH",
                        bin + File.pathSeparator + System.getenv("PATH")));
    }

    private static void program(Path file, String lines) throws IOException {
        Files.writeString(file, "#!/bin/sh\n" + lines + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
