package kessler.orbits.catalogue;

import java.nio.file.Path;
import kessler.orbits.InputException;
import kessler.orbits.spi.input.InputFiles;
import kessler.orbits.spi.input.InputText;
import kessler.orbits.spi.input.Table;
import kessler.orbits.spi.text.Text;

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
        String text = InputText.decode(content, name);
        if (text.isBlank()) {
            throw new InputException(name + " is empty. Check the download or the export that made it");
        }
        Collector collector = new Collector(name);
        if (OmmXml.recognises(text)) {
            return OmmXml.read(text, collector);
        }
        if (OmmJson.recognises(text)) {
            return OmmJson.read(text, collector);
        }
        if (OmmKvn.recognises(text)) {
            return OmmKvn.read(text, collector);
        }
        if (TleLines.recognises(text)) {
            return new TleLines(text, collector).read();
        }
        Table table = Table.parse(text, name, MAX_OBJECTS);
        return OmmCsv.headerOf(table)
                .map(header -> OmmCsv.read(table, header, collector))
                .orElseGet(() -> new ElementTable(table, collector).read());
    }
}
