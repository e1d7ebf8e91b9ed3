package kessler.orbits.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import kessler.orbits.InputException;

/** Reads files that users name, within a limit on their size. */
public final class InputFiles {
    private static final int SLICE_BYTES = 65_536;

    private InputFiles() {}

    /** The file's content, or an {@link InputException} if it is past the limit, before any of it is read. */
    public static byte[] readWithin(Path file, int maxBytes) {
        requireSize(file.toString(), file.toFile().length(), maxBytes);
        byte[] content = read(file, maxBytes);
        requireSize(file.toString(), content.length, maxBytes);
        return content;
    }

    /** The file's content, cut one byte past the limit, so that the caller can tell that it is too large. */
    public static byte[] read(Path file, int maxBytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Asking for a count of bytes holds them twice, which only a pipe or a file past the limit needs.
            boolean fits = Files.isRegularFile(file) && Files.size(file) <= maxBytes;
            return fits ? inSlices(in, (int) Files.size(file)) : in.readNBytes(maxBytes + 1);
        } catch (NoSuchFileException e) {
            throw new InputException(file + " does not exist. Check the path", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + " may not be read. Check its permissions", e);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** The JDK reads through a direct buffer of the size asked for, which the thread then keeps. */
    private static byte[] inSlices(InputStream in, int size) throws IOException {
        byte[] content = new byte[size];
        int filled = 0;
        while (filled < size) {
            int count = in.read(content, filled, Math.min(SLICE_BYTES, size - filled));
            if (count < 0) {
                return Arrays.copyOf(content, filled);
            }
            filled += count;
        }
        return content;
    }

    public static void requireSize(String source, long bytes, int maxBytes) {
        if (bytes > maxBytes) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s is larger than the limit of %,d bytes. Check that it is the right file, or make it smaller",
                    source,
                    maxBytes));
        }
    }
}
