package kessler.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Feeds a parser seeded mutations of a good input. The system property kessler.fuzz sets how many. */
public final class Fuzz {
    private static final int ROUNDS = Integer.getInteger("kessler.fuzz", 250);
    private static final int MOST_EDITS = 3;
    private static final String MARKS = "0123456789 .,;-+eE\n\r\t\"'<>[]{}=:#%&*!|/\\\0\u00E9\u00FF";
    private static final List<String> WORDS = List.of(
            "",
            "0",
            "-1",
            "-0",
            "366",
            "1e308",
            "1e-320",
            "1e999",
            "1e-999",
            "2147483648",
            "99999999999999999999",
            "NaN",
            "-Infinity",
            ".inf",
            "null",
            "true",
            "[]",
            "{}",
            "[[1]]",
            "{\"a\": 1}",
            "\"\"",
            "*a",
            "&a",
            "A0001",
            "9999-12-31",
            "0000-01-01",
            "2025-02-30",
            "2025-13",
            "1,5",
            "50%",
            "x".repeat(300));

    private Fuzz() {}

    /** Fails, with the input, if the parser throws anything but the refusal. */
    public static void run(byte[] good, Class<? extends RuntimeException> refusal, Consumer<byte[]> parser) {
        parser.accept(good);
        String original = new String(good, ISO_8859_1);
        Random random = new Random(original.hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(original);
            for (int edits = 1 + random.nextInt(MOST_EDITS); edits > 0 && !text.isEmpty(); edits--) {
                mutate(text, random);
            }
            try {
                parser.accept(text.toString().getBytes(ISO_8859_1));
            } catch (RuntimeException | AssertionError e) {
                if (!refusal.isInstance(e)) {
                    throw new AssertionError("round " + round + " failed on:\n" + text, e);
                }
            }
        }
    }

    private static void mutate(StringBuilder text, Random random) {
        int at = random.nextInt(text.length());
        char mark = MARKS.charAt(random.nextInt(MARKS.length()));
        int lineStart = text.lastIndexOf("\n", at) + 1;
        int lineEnd = Math.max(lineStart, text.indexOf("\n", lineStart) + 1);
        switch (random.nextInt(12)) {
            case 0 -> text.setLength(at);
            case 1 -> text.delete(at, at + 1 + random.nextInt(8));
            case 2 -> text.insert(at, mark);
            case 3 -> text.setCharAt(at, mark);
            case 4 -> text.setCharAt(at, (char) random.nextInt(256));
            case 5 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
            case 6 -> text.delete(lineStart, lineEnd);
            case 7 -> text.insert(random.nextBoolean() ? 0 : lineEnd, text.substring(lineStart, lineEnd));
            default -> replaceWord(text, at, WORDS.get(random.nextInt(WORDS.size())));
        }
    }

    private static void replaceWord(StringBuilder text, int at, String word) {
        int start = at;
        int end = at;
        while (start > 0 && isInWord(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        text.replace(start, end, word);
    }

    private static boolean isInWord(char letter) {
        return Character.isLetterOrDigit(letter) || ".-+_".indexOf(letter) >= 0;
    }
}
