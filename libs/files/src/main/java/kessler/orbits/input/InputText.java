package kessler.orbits.input;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import kessler.orbits.InputException;

/**
 * The text of a file that a user gave, in UTF-8, UTF-16 or Windows-1252. It has LF line ends, and no byte-order mark,
 * no Markdown fence and no non-breaking space.
 */
public final class InputText {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int HEAD_BYTES = 64;
    private static final int SAMPLE_BYTES = 65_536;

    private static final Set<String> UNICODE = Set.of("UTF-8", "UTF-16LE", "UTF-16BE");

    /** The detector gives this much to a charset that it cannot rule out, and sees no sign of. */
    private static final int NO_SIGN = 10;

    private static final int BLOCK_CHARS = 65_536;
    private static final int MAX_RUN_CHARS = 1_000_000;
    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*+$");

    private final byte[] content;
    private final String source;
    private final Charset charset;

    public InputText(byte[] content, String source) {
        this.content = content;
        this.source = source;
        charset = Arrays.stream(new CharsetDetector().setText(sample(content)).detectAll())
                .filter(match -> match.getConfidence() > NO_SIGN)
                .map(CharsetMatch::getName)
                .filter(UNICODE::contains)
                .findFirst()
                .map(Charset::forName)
                .orElse(WESTERN);
    }

    /** The detector is too slow for a whole download, so it gets the opening less any long run of ASCII. */
    private static byte[] sample(byte[] content) {
        int head = Math.min(content.length, HEAD_BYTES);
        int start = head;
        while (start < content.length && content[start] >= 0) {
            start++;
        }
        int tail = Math.min(content.length - start, SAMPLE_BYTES);
        return ByteBuffer.allocate(head + tail)
                .put(content, 0, head)
                .put(content, start, tail)
                .array();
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

    /** How often a short pattern is found, or a little less. */
    public int count(Pattern pattern) {
        Blocks blocks = new Blocks('\n', Long.MAX_VALUE);
        int count = 0;
        try {
            while (blocks.advance()) {
                count += (int) pattern.matcher(blocks.block).results().count();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("a text in memory cannot fail to be read", e);
        }
        return count;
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
            throw new InputException(source + " is not a text file. Unpack it if it is an archive, or save it as .xlsx"
                    + " or CSV if it is a spreadsheet");
        }
        String plain = text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ');
        return plain.contains("```") ? CODE_FENCE.matcher(plain).replaceAll("") : plain;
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
