package kessler.orbits.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kessler.orbits.InputException;
import kessler.orbits.text.Text;

/**
 * Opens gzip and zip files, which it tells from their content. An archive is unpacked twice: once to measure it,
 * keeping nothing, so that one that is too large costs no memory.
 */
public final class Archives {
    private static final int MAX_ENTRIES = 1000;
    private static final int BUFFER_BYTES = 65_536;
    private static final String GZIP_MARK = "\u001F\u008B";
    private static final String ZIP_MARK = "PK\u0003\u0004";
    private static final String ZIP_END_MARK = "PK\u0005\u0006";
    private static final int ZIP_END_BYTES = 65_600;

    /** Folders, what file managers leave behind, and the notes that come with a download. */
    private static final Pattern NOT_DATA =
            Pattern.compile("(?is)(?:.*/)?(?:|\\.[^/]*|thumbs\\.db|(?:readme|licen[cs]e)[^/]*|[^/]*\\.(?:md|pdf))");

    private static final List<String> SPREADSHEET_PARTS = List.of("[Content_Types].xml", "mimetype", "xl/workbook.xml");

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
            throw new InputException(source + " holds " + texts.size() + " files. Unpack it, and name the one to read");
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
        List<Integer> sizes = zipSizes();
        boolean any = false;
        try (ZipInputStream in = zip()) {
            for (int size : sizes) {
                String name = in.getNextEntry().getName();
                if (!NOT_DATA.matcher(name).matches()) {
                    reader.accept(source + ":" + Text.printable(name), filled(in, size));
                    any = true;
                }
            }
        }
        if (!any) {
            throw new InputException(source + " is an archive with no data in it. Check that it is the right file");
        }
    }

    private List<Integer> zipSizes() throws IOException {
        int tailBytes = Math.min(content.length, ZIP_END_BYTES);
        if (!new String(content, content.length - tailBytes, tailBytes, ISO_8859_1).contains(ZIP_END_MARK)) {
            throw new IOException("its end is missing");
        }
        List<Integer> sizes = new ArrayList<>();
        int total = 0;
        try (ZipInputStream in = zip()) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (SPREADSHEET_PARTS.contains(entry.getName())) {
                    throw new InputException(source + " is a spreadsheet, not a text file. Save it as CSV");
                }
                if (sizes.size() == MAX_ENTRIES) {
                    throw new InputException(
                            source + " holds more files than the limit of 1,000. Unpack it, and join them into one");
                }
                int size = measure(in, total);
                sizes.add(size);
                total += size;
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("an entry's header is damaged", e);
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

    private ZipInputStream zip() {
        return new ZipInputStream(new ByteArrayInputStream(content), ISO_8859_1);
    }
}
