package kessler.cli.stack;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The directory of the stack's data and logs, which only its owner may read. */
final class StateDirectory {
    private StateDirectory() {}

    interface Change<T> {
        T make() throws IOException;
    }

    static Path create(Installation installation) throws IOException {
        Path directory = installation.stateDirectory();
        return Files.isDirectory(directory)
                ? directory
                : Files.createDirectories(
                        directory, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** Commands that change the standing stack take turns. */
    static <T> T exclusively(Installation installation, Change<T> change) throws IOException {
        try (FileChannel lock = FileChannel.open(create(installation).resolve("stack.lock"), CREATE, WRITE)) {
            lock.lock();
            return change.make();
        }
    }
}
