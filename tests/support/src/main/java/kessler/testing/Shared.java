package kessler.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds the reference data, the referee and the programs that tests use, which live outside the project. */
public final class Shared {
    private Shared() {}

    /** The file at this path in the shared folder, which is {@link #required}. */
    public static Path file(String relativePath) {
        return required(Path.of(System.getProperty("kessler.shared", "../shared"), relativePath));
    }

    /** Where this file is absent the test is skipped or, in CI, fails. */
    public static Path required(Path path) {
        Path file = path.toAbsolutePath().normalize();
        require(Files.exists(file), file.toString());
        return file;
    }

    /** An outside program on the PATH, which is {@link #require required}. */
    public static Path program(String name) {
        Optional<Path> program = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory).resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
        require(program.isPresent(), name);
        return program.orElseThrow();
    }

    /** Where something that a test needs is absent, the test says that it is skipped or, in CI, fails. */
    public static void require(boolean present, String what) {
        if (System.getenv("CI") != null) {
            assertTrue(present, what + " is missing, and CI must run this test");
        } else if (!present) {
            System.err.println("SKIPPED: this test needs " + what);
        }
        assumeTrue(present, "skipped: " + what + " is absent");
    }

    public static Path officialCatalogue() {
        return file("data/gtoc9_debris.csv");
    }
}
