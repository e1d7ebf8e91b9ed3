package kessler.cli.shell;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kessler.orbits.InputException;

/** Keeps other commands out of an output directory. The system lets go of it if this command is killed. */
public final class DirectoryLock implements AutoCloseable {
    private static final String FILE_NAME = ".kessler-lock";

    private final Path directory;
    private final FileChannel file;
    private final List<Path> created;

    private DirectoryLock(Path directory, FileChannel file, List<Path> created) {
        this.directory = directory;
        this.file = file;
        this.created = created;
    }

    /**
     * Creates the directory if need be.
     *
     * @throws InputException if it cannot be written to, or another command has it
     */
    public static DirectoryLock take(Path directory) throws IOException {
        List<Path> missing = new ArrayList<>();
        Path existing = directory.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            missing.add(existing);
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException("--out " + directory + ": " + existing
                    + " is not a directory that you can write to. Choose another");
        }
        if (!missing.isEmpty()) {
            Files.createDirectories(directory);
        }
        FileChannel file = FileChannel.open(directory.resolve(FILE_NAME), CREATE, WRITE);
        if (!locks(file)) {
            file.close();
            throw new InputException("--out " + directory
                    + " is in use by another kessler command. Wait for that to end, or choose another --out");
        }
        return new DirectoryLock(directory, file, missing);
    }

    public Path directory() {
        return directory;
    }

    /** Leaves nothing behind: the directories that it created go too, if nothing was written to them. */
    @Override
    public void close() throws IOException {
        try (file) {
            Files.deleteIfExists(directory.resolve(FILE_NAME));
            // A command that opened the file just before it was deleted could still lock it. This byte warns it off.
            file.write(ByteBuffer.allocate(1));
        }
        try {
            for (Path made : created) {
                Files.deleteIfExists(made.normalize());
            }
        } catch (DirectoryNotEmptyException used) {
            // It holds the results, and so do those above it.
        }
    }

    private static boolean locks(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null && file.size() == 0;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        }
    }
}
