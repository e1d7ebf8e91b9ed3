package kessler.orbits.catalogue;

import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Pattern;
import kessler.orbits.input.InputText;
import kessler.orbits.text.Text;

/** Reads two-line elements, each with or without a name on the line above. */
final class TleLines {
    static final Pattern FIRST_LINE = Pattern.compile(
            "(?m)^[ \\t]{0,20}1 (?:[ 0-9A-Z][ 0-9]{0,8}[UCS] |[ 0-9A-Z][ 0-9]{4}. .{8} [ 0-9]{5}\\.\\d{8} )");
    static final Pattern SECOND_LINE = Pattern.compile("2 [ 0-9A-Z][ 0-9]{0,8} +\\d+\\.\\d+ ");

    private final Iterator<String> lines;
    private final Collector collector;
    private final TlePair pair;
    private int lineNumber;

    /** The line in hand: neither blank nor a comment, or empty at the end of the file. */
    private String line = "";

    private boolean anyPair;
    private boolean anyName;

    TleLines(InputText text, Collector collector) {
        this.lines = text.reader('\n').lines().iterator();
        this.collector = collector;
        this.pair = new TlePair(collector);
    }

    static boolean recognises(String text) {
        return FIRST_LINE.matcher(text).find();
    }

    /** Space-Track numbers the name line 0. */
    static String nameOn(String line) {
        return line.startsWith("0 ") ? line.substring(2) : line;
    }

    void read() {
        advance();
        while (!line.isEmpty()) {
            if (isElements()) {
                readPair("");
                continue;
            }
            String text = line;
            int textNumber = lineNumber;
            advance();
            if (isElements()) {
                anyName = true;
                readPair(nameOn(text));
            } else if (!anyPair || Remarks.isRemark(text) || (line.isEmpty() && !anyName && !startsWithDigit(text))) {
                collector.passOver(textNumber, Text.quote(text));
            } else {
                lost(nameOn(text));
            }
        }
    }

    private static boolean startsWithDigit(String text) {
        return Character.isDigit(text.charAt(0));
    }

    private boolean isElements() {
        return FIRST_LINE.matcher(line).lookingAt() || SECOND_LINE.matcher(line).lookingAt();
    }

    private void lost(String name) {
        collector.attempt(Optional.empty(), name, () -> {
            throw collector.error(
                    lineNumber,
                    line.isEmpty()
                            ? "the file ends with " + Text.quote(name) + ", which no TLE follows. If the download was"
                                    + " cut short, fetch it again; if it is a remark, start it with #"
                            : "the name " + Text.quote(name) + " is followed by " + Text.quote(line)
                                    + ", not by a TLE. Restore its two lines, or delete it");
        });
    }

    private void readPair(String name) {
        anyPair = true;
        String first = line;
        int firstNumber = lineNumber;
        advance();
        boolean paired = first.startsWith("1") && line.startsWith("2 ");
        String second = line;
        int secondNumber = lineNumber;
        if (paired) {
            advance();
        }
        collector.attempt(TlePair.idOn(first), name, () -> {
            if (!paired) {
                throw collector.error(
                        firstNumber,
                        first.startsWith("1")
                                ? "this first line has no second line below it. If the download was cut short, fetch"
                                        + " it again; or delete the object"
                                : "this second line has no first line above it. Restore it, or delete the object");
            }
            collector.add(pair.read(collector.name(firstNumber, name), first, firstNumber, second, secondNumber));
        });
    }

    private void advance() {
        line = "";
        while (line.isEmpty() && lines.hasNext()) {
            lineNumber++;
            String next = lines.next().strip();
            line = next.startsWith("#") ? "" : next;
        }
    }
}
