package kessler.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import org.junit.jupiter.params.provider.Arguments;

/** The files that a release made. Tests read them, or change copies. */
record Release(String name) {
    /** The one whose documented uses must keep working. */
    static final Release LAST = new Release("903554a");

    static final String ALL = "kessler.release.Release#all";

    static List<Release> all() {
        return List.of(new Release("ae66aec"), LAST);
    }

    /** Each release with each of its files or folders that the finder names, as a test's arguments. */
    static Stream<Arguments> each(Function<Release, List<String>> finder) {
        return all().stream()
                .flatMap(release -> finder.apply(release).stream().map(name -> Arguments.of(release, name)));
    }

    Path file(String path) {
        return Cli.root().resolve("tests/release").resolve(name).resolve(path);
    }

    /** The files under a directory, by their paths within the release's, in order. */
    List<String> names(String directory) {
        try (Stream<Path> files = Files.walk(file(directory))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file("").relativize(file).toString())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> planFolders() {
        return names("").stream()
                .filter(path -> path.endsWith("/campaign.json"))
                .map(path -> path.substring(0, path.lastIndexOf('/')))
                .toList();
    }

    /** Copies a directory to the same name under another, and gives the copy. */
    Path copy(String directory, Path parent) throws IOException {
        for (String name : names(directory)) {
            Files.createDirectories(parent.resolve(name).getParent());
            Files.copy(file(name), parent.resolve(name));
        }
        return parent.resolve(directory);
    }

    JsonNode json(String name) {
        return Rest.parse(text(name));
    }

    JsonNode yaml(String name) {
        return Trees.yaml(text(name));
    }

    String text(String name) {
        try {
            return Files.readString(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
