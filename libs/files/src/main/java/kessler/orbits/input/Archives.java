package kessler.orbits.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import kessler.orbits.InputException;
import kessler.orbits.text.Text;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Opens gzip, zip and .xlsx files, which it tells from their content. An archive is unpacked twice: once to measure it,
 * keeping nothing, so that one that is too large costs no memory.
 */
public final class Archives {
    private static final int MAX_ENTRIES = 1000;
    private static final int BUFFER_BYTES = 65_536;
    private static final String GZIP_MARK = "\u001F\u008B";
    private static final String ZIP_MARK = "PK\u0003\u0004";
    private static final String ZIP_END_MARK = "PK\u0005\u0006";

    /** Folders, what file managers leave behind, and the notes that come with a download. */
    private static final Pattern NOT_DATA =
            Pattern.compile("(?is)(?:.*/)?(?:|\\.[^/]*|thumbs\\.db|(?:readme|licen[cs]e)[^/]*|[^/]*\\.(?:md|pdf))");

    private static final String WORKBOOK_PART = "xl/workbook.xml";
    private static final List<String> DOCUMENT_PARTS = List.of("[Content_Types].xml", "mimetype");

    private final byte[] content;
    private final String source;
    private final int maxBytes;

    private Archives(byte[] content, String source, int maxBytes) {
        this.content = content;
        this.source = source;
        this.maxBytes = maxBytes;
    }

    /** Hands over the name and the content of each file of an archive in turn, or of the file itself if it is none. */
    public static void forEachFile(byte[] content, String source, int maxBytes, BiConsumer<String, byte[]> reader) {
        InputFiles.requireSize(source, content.length, maxBytes);
        Archives archive = new Archives(content, source, maxBytes);
        String start = new String(content, 0, Math.min(content.length, ZIP_MARK.length()), ISO_8859_1);
        try {
            if (start.startsWith(GZIP_MARK)) {
                archive.readGzip(reader);
            } else if (start.equals(ZIP_MARK) || start.equals(ZIP_END_MARK)) {
                archive.readZip(reader);
            } else {
                reader.accept(source, content);
            }
        } catch (IOException e) {
            throw new InputException(
                    source + " is not a text file, nor an archive that can be unpacked ("
                            + Text.printable(String.valueOf(e.getMessage()))
                            + "). If the download was cut short, fetch it again",
                    e);
        }
    }

    /** The text of a file, or of the only file in an archive. */
    public static String onlyText(byte[] content, String source, int maxBytes) {
        List<String> texts = new ArrayList<>();
        forEachFile(content, source, maxBytes, (name, bytes) -> texts.add(InputText.decode(bytes, name)));
        if (texts.size() > 1) {
            throw new InputException(
                    source + " holds " + texts.size() + " files or sheets. Save the one to read by itself");
        }
        return texts.get(0);
    }

    private void readGzip(BiConsumer<String, byte[]> reader) throws IOException {
        int size;
        try (InputStream in = gzip()) {
            size = measure(in, 0);
        }
        try (InputStream in = gzip()) {
            reader.accept(source, filled(in, size));
        }
    }

    private void readZip(BiConsumer<String, byte[]> reader) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntriesInPhysicalOrder());
            List<Integer> sizes = sizes(zip, entries);
            if (zip.getEntry(WORKBOOK_PART) != null) {
                Workbook.forEachSheet(content, source, maxBytes, reader);
                return;
            }
            if (DOCUMENT_PARTS.stream().anyMatch(part -> zip.getEntry(part) != null)) {
                throw new InputException(
                        source + " is a spreadsheet or a document of another kind. Save it as CSV or .xlsx");
            }
            if (entries.stream().map(ZipArchiveEntry::getName).allMatch(NOT_DATA.asMatchPredicate())) {
                throw new InputException(source + " is an archive with no data in it. Check that it is the right file");
            }
            for (int index = 0; index < entries.size(); index++) {
                String name = entries.get(index).getName();
                if (!NOT_DATA.matcher(name).matches()) {
                    try (InputStream in = zip.getInputStream(entries.get(index))) {
                        reader.accept(source + ":" + Text.printable(name), filled(in, sizes.get(index)));
                    }
                }
            }
        }
    }

    private List<Integer> sizes(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException {
        if (entries.size() > MAX_ENTRIES) {
            throw new InputException(
                    source + " holds more files than the limit of 1,000. Unpack it, and join them into one");
        }
        List<Integer> sizes = new ArrayList<>();
        int total = 0;
        for (ZipArchiveEntry entry : entries) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                int size = measure(in, total);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("a checksum is wrong");
                }
                sizes.add(size);
                total += size;
            }
        }
        return sizes;
    }

    private int measure(InputStream in, int bytesBefore) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        int size = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            if (size > maxBytes - bytesBefore) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "%s unpacks to more than the limit of %,d bytes. Check that it is the right file, or make it"
                                + " smaller",
                        source,
                        maxBytes));
            }
        }
        return size;
    }

    private static byte[] filled(InputStream in, int size) throws IOException {
        byte[] bytes = new byte[size];
        in.readNBytes(bytes, 0, size);
        return bytes;
    }

    private InputStream gzip() throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(content), BUFFER_BYTES);
    }
}
