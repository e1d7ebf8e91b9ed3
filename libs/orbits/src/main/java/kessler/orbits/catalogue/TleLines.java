package kessler.orbits.catalogue;

import java.util.Iterator;
import java.util.regex.Pattern;
import kessler.orbits.spi.text.Text;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;

/** Reads two-line elements, each with or without a name on the line above. */
final class TleLines {
    private static final int LINE_LENGTH = 69;
    private static final Pattern FIRST_LINE = Pattern.compile("(?m)^[ \\t]{0,20}1 [ 0-9A-Z][ 0-9]{0,4}[UCS] ");
    private static final Pattern SECOND_LINE = Pattern.compile("2 [ 0-9A-Z][ 0-9]{0,4} +\\d+\\.\\d+ ");

    private final Iterator<String> lines;
    private final Collector collector;
    private int lineNumber;

    TleLines(String text, Collector collector) {
        this.lines = text.lines().iterator();
        this.collector = collector;
    }

    static boolean recognises(String text) {
        return FIRST_LINE.matcher(text).find();
    }

    CatalogueReading read() {
        String name = "";
        boolean started = false;
        for (String line = next(); !line.isEmpty(); line = next()) {
            if (FIRST_LINE.matcher(line).lookingAt()) {
                readPair(name, line);
                name = "";
                started = true;
            } else if (SECOND_LINE.matcher(line).lookingAt()) {
                throw collector.error(
                        lineNumber, "this second line has no first line above it. Restore it, or delete the object");
            } else if (started && !name.isEmpty()) {
                throw collector.error(
                        lineNumber,
                        "the name " + Text.quote(name) + " is followed by " + Text.quote(line)
                                + ", not by a TLE. Restore its two lines, or delete it");
            } else {
                name = collector.name(lineNumber, line.startsWith("0 ") ? line.substring(2) : line);
            }
        }
        if (!name.isEmpty()) {
            throw collector.error(
                    lineNumber,
                    "the file ends with " + Text.quote(name)
                            + ", which no TLE follows. If the download was cut short, fetch it again");
        }
        return collector.finish(CatalogueFormat.TLE);
    }

    private void readPair(String name, String first) {
        int firstNumber = lineNumber;
        requireWhole(first);
        String second = next();
        if (!second.startsWith("2 ")) {
            throw collector.error(
                    firstNumber,
                    "this first line has no second line below it. If the download was cut"
                            + " short, fetch it again; or delete the object");
        }
        requireWhole(second);
        MeanElements.collect(parse(first, second, firstNumber), name, firstNumber, collector);
    }

    private TLE parse(String first, String second, int firstNumber) {
        String cause;
        try {
            if (TLE.isFormatOK(first, second)) {
                return new TLE(first, second, MeanElements.CLOCK);
            }
            cause = "a field is out of its columns";
        } catch (OrekitException | IllegalArgumentException e) {
            cause = Text.printable(String.valueOf(e.getMessage()));
        }
        throw collector.error(firstNumber, "this TLE is damaged (" + cause + "). Fetch it again, or delete the object");
    }

    private void requireWhole(String line) {
        if (line.length() != LINE_LENGTH) {
            throw collector.error(
                    lineNumber,
                    "the line has " + line.length() + " characters, and a TLE line has " + LINE_LENGTH
                            + ". Its spaces count: save the file as plain text, straight from its source");
        }
    }

    /** The next line that is neither blank nor a comment, or an empty text at the end. */
    private String next() {
        while (lines.hasNext()) {
            lineNumber++;
            String line = lines.next().strip();
            if (!line.isEmpty() && !line.startsWith("#")) {
                return line;
            }
        }
        return "";
    }
}
