package kessler.cli.shell;

import java.util.regex.Pattern;

/** Keeps text from files and servers from steering the user's terminal. */
public final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

    private Terminal() {}

    /** The text with a question mark for each control character but line feed and tab. */
    public static String plain(String text) {
        return CONTROL.matcher(text.replace("\r\n", "\n")).replaceAll("?");
    }
}
