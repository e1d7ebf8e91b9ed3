package kessler.cli.stack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A member's log, which its own logging library rotates, and the file for what its JVM prints past that library. */
record Logs(Path stackDirectory, Member member) {
    private static final String DIRECTORY = "logs";
    private static final int MAX_FILE_MB = 10;
    private static final int OLDER_FILES = 3;
    private static final int LINES_SHOWN = 12;

    /** An empty file for a new process' standard output and error. That of the one before stays, beside it. */
    Path newOutput() throws IOException {
        Files.createDirectories(stackDirectory.resolve(DIRECTORY));
        Path output = stackDirectory.resolve(name(".out"));
        if (Files.exists(output)) {
            Files.move(output, stackDirectory.resolve(name(".out.1")), REPLACE_EXISTING);
        }
        return output;
    }

    /** Whether the present process has. */
    boolean hasPrinted(String text) throws IOException {
        return Files.readString(stackDirectory.resolve(name(".out")), ISO_8859_1)
                .contains(text);
    }

    /** For a JVM that runs in the stack's directory. */
    List<String> javaOptions() {
        if (member.part() == Part.BROKER) {
            return List.of(
                    "-Dlog4j.configuration=kessler/broker/rotating-log.properties",
                    "-Dkessler.log.path=" + name(".log"),
                    "-Dkessler.log.max-file-size=" + MAX_FILE_MB + "MB",
                    "-Dkessler.log.max-backup-index=" + OLDER_FILES);
        }
        return List.of(
                "-Dquarkus.log.console.enabled=false",
                "-Dquarkus.log.file.enabled=true",
                "-Dquarkus.log.file.path=" + name(".log"),
                "-Dquarkus.log.file.format=${quarkus.log.console.format}",
                "-Dquarkus.log.file.rotation.max-file-size=" + MAX_FILE_MB + "M",
                "-Dquarkus.log.file.rotation.max-backup-index=" + OLDER_FILES);
    }

    /** The last lines of both files, each under its path, and without stack traces. */
    String ends() throws IOException {
        StringBuilder text = new StringBuilder();
        for (String ending : List.of(".log", ".out")) {
            Path file = stackDirectory.resolve(name(ending));
            if (Files.exists(file) && Files.size(file) > 0) {
                List<String> lines = new String(Files.readAllBytes(file), UTF_8)
                        .lines()
                        .filter(line -> !line.matches("\\s+(at |\\.\\.\\. ).*"))
                        .toList();
                text.append('\n').append(file).append(" ends:");
                lines.stream()
                        .skip(Math.max(0, lines.size() - LINES_SHOWN))
                        .forEach(line -> text.append('\n').append(line));
            }
        }
        return text.toString();
    }

    private String name(String ending) {
        return DIRECTORY + "/" + member.name() + ending;
    }
}
