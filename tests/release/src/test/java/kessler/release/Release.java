package kessler.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kessler.testing.stack.Cli;

/** The files that the release made. Tests read them, or change copies. */
final class Release {
    static final String NAME = "ae66aec";
    static final Path DIRECTORY = Cli.root().resolve("tests/release").resolve(NAME);

    private Release() {}

    static Path file(String name) {
        return DIRECTORY.resolve(name);
    }

    static String text(String name) {
        try {
            return Files.readString(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
