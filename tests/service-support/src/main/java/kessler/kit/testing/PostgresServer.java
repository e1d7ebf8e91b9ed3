package kessler.kit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A real PostgreSQL server on a free loopback port, with its data in a temporary directory. It asks no password. */
public final class PostgresServer implements AutoCloseable {
    public static final String USER = "kessler";

    /** PostgreSQL refuses to run as root. */
    private static final boolean IS_ROOT = "root".equals(System.getProperty("user.name"));

    private static final String STAND_IN = "nobody";

    private final Path programs;
    private final Path directory;
    private final int port;

    private PostgresServer(Path programs, Path directory, int port) {
        this.programs = programs;
        this.directory = directory;
        this.port = port;
    }

    /** Where PostgreSQL is not installed the test is skipped or, in CI, fails. */
    public static PostgresServer start() {
        Path programs = programs();
        PostgresServer server;
        try {
            Path directory = Files.createTempDirectory("kessler-postgres");
            if (IS_ROOT) {
                Files.setOwner(
                        directory,
                        directory
                                .getFileSystem()
                                .getUserPrincipalLookupService()
                                .lookupPrincipalByName(STAND_IN));
            }
            server = new PostgresServer(programs, directory, Scratch.freePort());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.run("initdb", "-U", USER, "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
        server.resume();
        return server;
    }

    private static Path programs() {
        File[] debian = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        Optional<Path> found = Stream.concat(
                        Stream.of(debian)
                                .sorted(Comparator.reverseOrder())
                                .map(version -> version.toPath().resolve("bin")),
                        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                                .map(Path::of))
                .filter(directory -> Files.isExecutable(directory.resolve("initdb")))
                .findFirst();
        if (System.getenv("CI") != null) {
            assertTrue(found.isPresent(), "PostgreSQL is not installed, and CI must run this test");
        } else if (found.isEmpty()) {
            System.err.println("SKIPPED: this test needs PostgreSQL's initdb and pg_ctl");
        }
        assumeTrue(found.isPresent(), "skipped: PostgreSQL is not installed");
        return found.orElseThrow();
    }

    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    /** Stops the server as a crash would, with no checkpoint. */
    public void crash() {
        run("pg_ctl", "-m", "immediate", "-w", "stop");
    }

    public void resume() {
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=''";
        run("pg_ctl", "-o", options, "-l", directory.resolve("log").toString(), "-w", "start");
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>(IS_ROOT ? List.of("runuser", "-u", STAND_IN, "--") : List.of());
        command.addAll(List.of(programs.resolve(program).toString(), "-D", data().toString()));
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertEquals(0, process.waitFor(), () -> command + " failed: " + output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("cannot run " + command, e);
        }
    }

    private Path data() {
        return directory.resolve("data");
    }

    @Override
    public void close() {
        if (Files.exists(data().resolve("postmaster.pid"))) {
            crash();
        }
        Scratch.delete(directory);
    }
}
