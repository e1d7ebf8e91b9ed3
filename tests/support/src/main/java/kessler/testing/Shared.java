package kessler.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the reference data and the referee, which live outside the project. */
public final class Shared {
    private Shared() {}

    /** The file at this path in the shared folder, which is {@link #required}. */
    public static Path file(String relativePath) {
        return required(Path.of(System.getProperty("kessler.shared", "../shared"), relativePath));
    }

    /** Where this file is absent the test is skipped or, in CI, fails. */
    public static Path required(Path path) {
        Path file = path.toAbsolutePath().normalize();
        boolean present = Files.exists(file);
        if (System.getenv("CI") != null) {
            assertTrue(present, file + " is missing, and CI must run this test");
        } else if (!present) {
            System.err.println("SKIPPED: this test needs " + file);
        }
        assumeTrue(present, "skipped: " + file + " is absent");
        return file;
    }

    public static Path officialCatalogue() {
        return file("data/gtoc9_debris.csv");
    }
}
