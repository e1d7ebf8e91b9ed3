package kessler.orbits.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Pattern;
import kessler.orbits.InputException;

/** Turns bytes into text, and users' text into something that is safe to show. */
public final class Text {
    private static final int QUOTED_LENGTH = 80;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*+$");
    private static final Pattern FORMULA_START = Pattern.compile("'*[=+\\-@]");

    private Text() {}

    /** Reads UTF-8, UTF-16 or Windows-1252. The result has LF line ends, no byte-order mark and no Markdown fence. */
    public static String decode(byte[] content, String source) {
        String text = inItsCharset(content);
        if (text.startsWith("PK\u0003\u0004") || text.indexOf('\0') >= 0) {
            throw new InputException(source + " is not a text file. Unpack it if it is an archive, or save it as CSV"
                    + " if it is a spreadsheet");
        }
        String plain = text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ');
        return CODE_FENCE.matcher(plain).replaceAll("");
    }

    private static String inItsCharset(byte[] content) {
        if (content.length >= 2) {
            if ((content[0] == -1 && content[1] == -2) || (content[0] > 0 && content[1] == 0)) {
                return new String(content, UTF_16LE);
            }
            if ((content[0] == -2 && content[1] == -1) || (content[0] == 0 && content[1] > 0)) {
                return new String(content, UTF_16BE);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException e) {
            return new String(content, Charset.forName("windows-1252"));
        }
    }

    /** The text with a space for each character that could steer a terminal or split a log line. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** The start of the text, in quotes, for a message. */
    public static String quote(String text) {
        return "\"" + printable(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "\"";
    }

    /** The letters and digits of a name, in lower case: what its spellings have in common. */
    public static String key(String name) {
        return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The text as a quoted CSV cell, with an apostrophe in front where a spreadsheet would run it as a formula. */
    public static String csvCell(String text) {
        String guard = FORMULA_START.matcher(text).lookingAt() ? "'" : "";
        return "\"" + guard + printable(text).replace("\"", "\"\"") + "\"";
    }

    /** Takes off the apostrophe that {@link #csvCell} adds. */
    public static String withoutFormulaGuard(String cell) {
        return cell.startsWith("'") && FORMULA_START.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
