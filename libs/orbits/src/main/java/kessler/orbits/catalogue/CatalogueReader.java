package kessler.orbits.catalogue;

import java.nio.file.Path;
import kessler.orbits.InputException;
import kessler.orbits.internal.InputFiles;
import kessler.orbits.internal.Table;
import kessler.orbits.internal.Text;

/** Reads a catalogue in any format that Kessler knows, which it tells from the content. Thread-safe. */
public final class CatalogueReader {
    public static final int MAX_BYTES = 32_000_000;
    public static final int MAX_OBJECTS = 50_000;

    private CatalogueReader() {}

    public static CatalogueReading read(Path file) {
        return read(InputFiles.read(file, MAX_BYTES), file.toString());
    }

    /**
     * Reads a file's content.
     *
     * @param source the file's name, for messages
     * @throws InputException if the content is not a catalogue, is ambiguous or is past a limit
     */
    public static CatalogueReading read(byte[] content, String source) {
        String name = Text.printable(source);
        InputFiles.requireSize(name, content.length, MAX_BYTES);
        String text = Text.decode(content, name);
        if (text.isBlank()) {
            throw new InputException(name + " is empty. Check the download or the export that made it");
        }
        Collector collector = new Collector(name);
        return new ElementTable(Table.parse(text, name, MAX_OBJECTS), collector).read();
    }
}
