package kessler.orbits.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import kessler.orbits.InputException;
import kessler.orbits.input.Archives;
import kessler.orbits.input.InputFiles;
import kessler.orbits.input.InputText;
import kessler.orbits.input.Table;
import kessler.orbits.text.Text;

/** Reads a catalogue in any format that Kessler knows, packed or not, which it tells from the content. Thread-safe. */
public final class CatalogueReader {
    /** The limit on one file, and on all that one archive unpacks to. */
    public static final int MAX_BYTES = 256_000_000;

    /** The limit on the element sets of all the files together. */
    public static final int MAX_OBJECTS = 200_000;

    /** An element table is held whole, since its units are inferred from all its rows. The rest are streamed. */
    private static final int MAX_TABLE_BYTES = 64_000_000;

    private static final int OPENING_CHARS = 1_000_000;

    /** No set of SGP4 elements is shorter. */
    private static final int LEAST_SET_BYTES = 60;

    private static final Pattern OMM_SIGN = Pattern.compile("(?<!/)MEAN_ANOMALY");
    private static final Pattern TLE_SIGN = Pattern.compile("\\n2 [ 0-9A-Z]{5} ");
    private static final Pattern ROW_SIGN = Pattern.compile("\\n[^\\n#]{60}");

    private CatalogueReader() {}

    public static CatalogueReading read(Path file) {
        return read(List.of(file), ReadOptions.DEFAULT);
    }

    /** Reads several files as one catalogue. The newest set of each object counts, and an older one calibrates its drag. */
    public static CatalogueReading read(List<Path> files, ReadOptions options) {
        return readNamed(
                files.stream().map(file -> Map.entry(file.toString(), file)).toList(), options);
    }

    /** Reads several files, each under the name that messages give it. */
    public static CatalogueReading readNamed(List<Map.Entry<String, Path>> files, ReadOptions options) {
        if (files.isEmpty()) {
            throw new InputException("no catalogue is named. Give at least one file");
        }
        ElementSets sets = new ElementSets(options);
        for (Map.Entry<String, Path> file : files) {
            String source = Text.printable(file.getKey());
            InputFiles.requireSize(source, file.getValue().toFile().length(), MAX_BYTES);
            add(InputFiles.read(file.getValue(), MAX_BYTES), source, sets);
        }
        return sets.reading();
    }

    /**
     * Reads a file's content.
     *
     * @param source the file's name, for messages
     * @throws InputException if the content is not a catalogue, is ambiguous or is past a limit
     */
    public static CatalogueReading read(byte[] content, String source) {
        return read(content, source, ReadOptions.DEFAULT);
    }

    public static CatalogueReading read(byte[] content, String source, ReadOptions options) {
        ElementSets sets = new ElementSets(options);
        add(content, source, sets);
        return sets.reading();
    }

    private static void add(byte[] content, String source, ElementSets sets) {
        Archives.forEachFile(content, Text.printable(source), MAX_BYTES, (name, bytes) -> {
            Collector collector = sets.collector(name);
            collector.finish(collect(new InputText(bytes, name), collector));
        });
    }

    private static CatalogueFormat collect(InputText text, Collector collector) {
        String opening = text.opening(OPENING_CHARS);
        if (opening.isBlank()) {
            throw new InputException(collector.source() + " is empty. Check the download or the export that made it");
        }
        if (OmmXml.recognises(opening) || OmmJson.recognises(opening) || OmmKvn.recognises(opening)) {
            requireRoom(text, OMM_SIGN, collector);
        }
        if (OmmXml.recognises(opening)) {
            OmmXml.read(text, opening, collector);
            return CatalogueFormat.OMM_XML;
        }
        if (OmmJson.recognises(opening)) {
            OmmJson.read(text, collector);
            return CatalogueFormat.OMM_JSON;
        }
        if (OmmKvn.recognises(opening)) {
            OmmKvn.read(text, collector);
            return CatalogueFormat.OMM_KVN;
        }
        return collectLines(text, opening, collector);
    }

    /** Counting the sets is far quicker than starting SGP4 for each, so a file with too many is refused at once. */
    private static void requireRoom(InputText text, Pattern sign, Collector collector) {
        if (text.bytes() / LEAST_SET_BYTES > collector.room()) {
            collector.requireRoom(text.count(sign));
        }
    }

    /** A table may hold TLEs beside its elements, and one of TLEs alone may start its rows with them. */
    private static CatalogueFormat collectLines(InputText text, String opening, Collector collector) {
        Table start = Table.opening(opening);
        Optional<OmmCsv> table = OmmCsv.ofElements(start)
                .or(() -> ElementTable.namesElements(start) ? Optional.empty() : OmmCsv.ofTles(opening));
        if (table.isPresent()) {
            requireRoom(text, ROW_SIGN, collector);
            return table.get().read(text, collector);
        }
        if (TleLines.recognises(opening)) {
            requireRoom(text, TLE_SIGN, collector);
            new TleLines(text, collector).read();
            return CatalogueFormat.TLE;
        }
        InputFiles.requireSize(collector.source() + ", which is neither TLE nor OMM,", text.bytes(), MAX_TABLE_BYTES);
        if (CatalogueWriter.wrote(opening)) {
            collector.markComplete();
        }
        Table whole = Table.parse(text.opening(Integer.MAX_VALUE), collector.source(), MAX_OBJECTS);
        new ElementTable(whole, text.endsInLineEnd(), collector).read();
        return CatalogueFormat.ELEMENT_TABLE;
    }
}
