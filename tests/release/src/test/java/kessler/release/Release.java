package kessler.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;

/** The files that the release made. Tests read them, or change copies. */
final class Release {
    static final String NAME = "ae66aec";
    static final Path DIRECTORY = Cli.root().resolve("tests/release").resolve(NAME);

    private Release() {}

    static Path file(String name) {
        return DIRECTORY.resolve(name);
    }

    /** The files under a directory, by their paths within the release's, in order. */
    static List<String> names(String directory) throws IOException {
        try (Stream<Path> files = Files.walk(file(directory))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> DIRECTORY.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    /** Copies a directory to the same name under another, and gives the copy. */
    static Path copy(String directory, Path parent) throws IOException {
        for (String name : names(directory)) {
            Files.createDirectories(parent.resolve(name).getParent());
            Files.copy(file(name), parent.resolve(name));
        }
        return parent.resolve(directory);
    }

    static JsonNode json(String name) {
        return Rest.parse(text(name));
    }

    static JsonNode yaml(String name) {
        return Trees.yaml(text(name));
    }

    static String text(String name) {
        try {
            return Files.readString(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
