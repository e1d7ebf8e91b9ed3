package kessler.orbits.spi.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import kessler.orbits.InputException;

/** The text of a file that a user gave. */
public final class InputText {
    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*+$");

    private InputText() {}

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
}
