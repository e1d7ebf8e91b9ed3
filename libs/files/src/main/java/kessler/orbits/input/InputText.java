package kessler.orbits.input;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Pattern;
import kessler.orbits.InputException;

/**
 * The text of a file that a user gave, in UTF-8, UTF-16 or Windows-1252. It has LF line ends, and no byte-order mark,
 * no Markdown fence and no non-breaking space.
 */
public final class InputText {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** How much of a file tells its charset. */
    private static final int SAMPLE_BYTES = 32_000_000;

    /** The toolkit stops this far from the end of what it is given. */
    private static final int UNSEEN_BYTES = 6;

    private static final int BLOCK_CHARS = 65_536;
    private static final int MAX_RUN_CHARS = 1_000_000;
    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*+$");
    private static final Pattern BINARY = Pattern.compile("\\x00\\x00|[\\x01-\\x08]");

    /** UTF-16 with no byte-order mark, read a byte at a time. That loses nothing while every other byte is zero. */
    private static final Pattern WIDE_LETTERS = Pattern.compile("(?:[ -~]\\x00){8}");

    private static final Pattern BEYOND_LATIN_1 = Pattern.compile("[^\\x00]{2}");

    private final byte[] content;
    private final String source;
    private final Charset charset;

    public InputText(byte[] content, String source) {
        this.content = content;
        this.source = source;
        byte[] sample = Arrays.copyOf(content, Math.min(content.length, SAMPLE_BYTES) + UNSEEN_BYTES);
        charset = new CharsetToolkit(sample, WESTERN).guessEncoding();
    }

    /** The whole text, for a file that is small enough to hold twice. */
    public static String decode(byte[] content, String source) {
        return new InputText(content, source).opening(Integer.MAX_VALUE);
    }

    /** The text up to about this many characters. */
    public String opening(int chars) {
        StringWriter text = new StringWriter();
        Blocks blocks = new Blocks('\n', Long.MAX_VALUE);
        try {
            while (text.getBuffer().length() < chars && blocks.advance()) {
                text.write(blocks.block);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("a text in memory cannot fail to be read", e);
        }
        return text.toString();
    }

    /**
     * The text, decoded as it is read.
     *
     * @param mark a character that every record of the format holds. A long run without it is refused, so that no
     *     parser gathers it in memory
     */
    public BufferedReader reader(char mark) {
        return new BufferedReader(new Blocks(mark, MAX_RUN_CHARS));
    }

    public int bytes() {
        return content.length;
    }

    /** Whether the last line has its line end, which that of a download cut short seldom has. */
    public boolean endsInLineEnd() {
        int last = content.length - 1;
        while (last > 0 && (content[last] == 0 || content[last] == '\u001A')) {
            last--;
        }
        return last >= 0 && (content[last] == '\n' || content[last] == '\r');
    }

    private String plain(String text) {
        if (text.indexOf('\0') >= 0) {
            requireOnlyPadding(text);
        }
        String plain = text.replace("\uFEFF", "")
                .replace("\0", "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ');
        return plain.contains("```") ? CODE_FENCE.matcher(plain).replaceAll("") : plain;
    }

    /** Refuses a text that would change if its zero bytes were dropped. */
    private void requireOnlyPadding(String text) {
        if (!text.contains("\0\0\0")
                && WIDE_LETTERS.matcher(text).find()
                && BEYOND_LATIN_1.matcher(text).find()) {
            throw new InputException(source + " is UTF-16 with no byte-order mark, and has letters beyond Latin-1."
                    + " Save it as UTF-8, or with the mark");
        }
        if (BINARY.matcher(text).find()) {
            throw new InputException(source + " is not a text file. Unpack it if it is an archive, or save it as CSV"
                    + " if it is a spreadsheet");
        }
    }

    /** Cleans the text a block at a time. A block ends with a line, unless the line is very long. */
    private final class Blocks extends Reader {
        private final Reader raw =
                new BufferedReader(new InputStreamReader(new ByteArrayInputStream(content), charset));
        private final char[] buffer = new char[2 * BLOCK_CHARS];
        private final char mark;
        private final long maxRunChars;
        private String block = "";
        private int position;
        private long runChars;

        Blocks(char mark, long maxRunChars) {
            this.mark = mark;
            this.maxRunChars = maxRunChars;
        }

        boolean advance() throws IOException {
            int length = raw.read(buffer, 0, BLOCK_CHARS);
            if (length < 0) {
                return false;
            }
            while (length < buffer.length && buffer[length - 1] != '\n' && raw.read(buffer, length, 1) > 0) {
                length++;
            }
            block = plain(new String(buffer, 0, length));
            position = 0;
            runChars = block.indexOf(mark) < 0 ? runChars + length : 0;
            if (runChars > maxRunChars) {
                throw new InputException(source + " has a line or a record of over a million characters. Check that it"
                        + " is the right file");
            }
            return true;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            while (position == block.length()) {
                if (!advance()) {
                    return -1;
                }
            }
            int count = Math.min(length, block.length() - position);
            block.getChars(position, position + count, target, offset);
            position += count;
            return count;
        }

        @Override
        public void close() throws IOException {
            raw.close();
        }
    }
}
