package kessler.cli.stack;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a stack does about the JVM's class-data sharing, which shortens its start. */
enum ClassData {
    /** It starts from the installation's class data, if there is any. */
    USE,

    /** Each JVM writes its class data to the stack's directory as it ends. */
    RECORD;

    List<String> javaOptions(Installation installation, Path stackDirectory, Part part) {
        if (this == RECORD) {
            return List.of("-XX:ArchiveClassesAtExit=" + file(stackDirectory, part));
        }
        Path file = file(installation.classDataDirectory(), part);
        return Files.exists(file) ? List.of("-XX:SharedArchiveFile=" + file) : List.of();
    }

    /** Makes a recording the installation's, in one step, as a running stack may have mapped the old file. */
    static void install(Installation installation, Path stackDirectory, Part part) throws IOException {
        Path file = file(installation.classDataDirectory(), part);
        Path next = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid());
        Files.move(file(stackDirectory, part), next, REPLACE_EXISTING);
        Files.move(next, file, ATOMIC_MOVE);
    }

    static Path file(Path directory, Part part) {
        return directory.resolve(part.label() + ".jsa");
    }
}
