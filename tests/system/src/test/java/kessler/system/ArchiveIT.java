package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Run;
import kessler.testing.stack.Wait;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The unpacked archive, called through a link from another directory, with a stack for the length of one plan. */
@SideBySide
class ArchiveIT {
    private static final int STACK_SIZE = 5;
    private static final String NAME = "kessler-" + System.getProperty("kessler.version");
    private static final Path ARCHIVE = Cli.root().resolve("cli/distribution/target/" + NAME + ".tar.gz");

    @TempDir
    static Path installed;

    @TempDir
    Path directory;

    @BeforeAll
    static void unpack() throws IOException {
        Path parent = Files.createDirectory(installed.resolve("my tools"));
        Cli.in(parent).startProgram(List.of("tar", "-xzf", ARCHIVE.toString())).succeeded();
        Files.createSymbolicLink(installed.resolve("link"), Path.of("my tools", NAME, "kessler"));
    }

    @Test
    void eachJarIsThereOnce() throws IOException {
        Map<Object, Path> distinctFiles = new HashMap<>();
        try (Stream<Path> files = Files.walk(installed)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                distinctFiles.put(
                        Files.readAttributes(jar, BasicFileAttributes.class).fileKey(), jar);
            }
        }

        List<Path> jars = List.copyOf(distinctFiles.values());
        assertThat(jars).hasSizeGreaterThan(STACK_SIZE);
        for (int first = 0; first < jars.size(); first++) {
            for (Path other : jars.subList(first + 1, jars.size())) {
                boolean copy =
                        Files.size(other) == Files.size(jars.get(first)) && Files.mismatch(other, jars.get(first)) < 0;
                assertThat(copy)
                        .as("%s is a copy of %s", other, jars.get(first))
                        .isFalse();
            }
        }
    }

    @Test
    void theNoticesNameEveryJarOfOthersAndGiveTheLicences() throws IOException {
        Path top = installed.resolve("my tools").resolve(NAME);
        String notices = Files.readString(top.resolve("THIRD-PARTY-NOTICES.txt"));

        try (Stream<Path> files = Files.walk(top.resolve("lib/planner-service/lib"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("kessler.")))
                    .hasSizeGreaterThan(100)
                    .allSatisfy(
                            name -> assertThat(notices.contains(name)).as(name).isTrue());
        }
        assertThat(List.of(
                        "kafka-server",
                        "picocli",
                        "COIN-OR",
                        "Eclipse Public License - v 2.0",
                        "three.js authors",
                        "Apache ECharts"))
                .allMatch(notices::contains);
    }

    @Test
    void ctrlCKeepsTheBestPlanAndLeavesNoProcess() throws IOException {
        Path catalogue = Fixtures.catalogue(directory, 8, 1);
        try (Run plan = cli().start(
                        "plan",
                        "--catalogue",
                        catalogue.getFileName(),
                        "--steps",
                        Fixtures.ENDLESS_STEPS,
                        Fixtures.SMALL_POPULATION)) {
            plan.awaitErr("validated ");
            List<ProcessHandle> stack = plan.process().descendants().toList();
            assertThat(javaProcesses(plan)).hasSize(STACK_SIZE);
            Run second = cli().start("plan");
            assertThat(second.exitCode()).isEqualTo(2);
            assertThat(second.err()).contains("--out out is in use by another kessler command");

            interrupt(plan.process(), stack);

            assertThat(plan.succeeded().out()).contains("launch kg", "/8 removed");
            assertThat(plan.err())
                    .contains("Console and REST API: http://127.0.0.1:", "Stopping")
                    .doesNotContain("started again");
            Wait.until("the stack's end", () -> Fixtures.stillRunning(stack).isEmpty());
        }
        assertThat(cli().stateDirectory().resolve("runs")).isEmptyDirectory();
        Path out = directory.resolve("out");
        Fixtures.assertRefereeAccepts(
                catalogue, out, Fixtures.campaign(out).path("costMeur").asDouble());
    }

    @Test
    void killedCommandLeavesNoProcess() {
        List<ProcessHandle> stack;
        try (Run plan = cli().start("plan")) {
            Wait.until("the stack's start", () -> javaProcesses(plan).size() == STACK_SIZE);
            stack = plan.process().descendants().toList();
        }
        Wait.until("the stack's end", () -> Fixtures.stillRunning(stack).isEmpty());
    }

    @Test
    void serviceThatCannotStartIsReportedWithItsLog() {
        Run plan = cli().with(Map.of("KESSLER_VALIDATOR_JAVA_OPTS", "-XX:+NoSuchOption"))
                .start("plan");

        assertThat(plan.exitCode()).isEqualTo(1);
        assertThat(plan.err()).contains("validator ended while it started", "NoSuchOption");
    }

    private Cli cli() {
        return new Cli(installed.resolve("link"), directory, Map.of());
    }

    private static List<ProcessHandle> javaProcesses(Run plan) {
        return plan.process()
                .descendants()
                .filter(process -> process.info().command().orElse("").endsWith("/java"))
                .toList();
    }

    /** A terminal sends SIGINT to all. A build in the background has it ignored, so the command gets SIGTERM too. */
    private void interrupt(ProcessHandle command, List<ProcessHandle> stack) {
        List<String> kill = new ArrayList<>(List.of("sh", "-c", "kill -INT \"$@\"", "kill", "" + command.pid()));
        stack.forEach(process -> kill.add(Long.toString(process.pid())));
        cli().startProgram(kill).succeeded();
        command.destroy();
    }
}
