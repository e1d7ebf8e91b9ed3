package kessler.orbits.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import kessler.orbits.text.Text;

/**
 * The heading of a table's column: a name and perhaps a unit, as in {@code a [km]}, {@code a_km} or {@code aKm}. Of
 * GMAT's {@code Sat.Earth.SMA}, the last part is the name.
 *
 * @param name the letters and digits of the name, in lower case
 */
public record Heading(String text, String name, Optional<Unit> unit) {
    private static final int MAX_WORDS = 5;
    private static final int MAX_LENGTH = 100;

    public static Heading of(String text) {
        String spaced = text.substring(0, Math.min(text.length(), MAX_LENGTH))
                .replaceFirst("^(?:\\w+\\.){1,2}(?=(?:SMA|ECC|INC|RAAN|AOP|TA|MA|UTCGregorian)$)", "")
                .replace("°", " deg")
                .replaceAll("(?<=\\p{Ll})(?=Km|Deg|Rad|Mjd|Jd|Utc)|(?<=Axis)(?=M$)", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("mjd[ _-]2000", "mjd2000");
        List<String> words = new ArrayList<>(Arrays.asList(spaced.split("[^\\p{L}\\p{N}]+")));
        words.removeIf(String::isEmpty);
        Optional<Unit> unit = Optional.empty();
        while (words.size() > 1 && isUnitWord(words.get(words.size() - 1))) {
            Optional<Unit> named = Unit.named(words.remove(words.size() - 1));
            unit = named.isPresent() ? named : unit;
        }
        return new Heading(text, String.join("", words), unit);
    }

    /** Whether the word is a unit, or one of those that go with a unit and add nothing to it. */
    public static boolean isUnitWord(String word) {
        return Unit.named(word).isPresent()
                || List.of("in", "d", "day", "days", "utc", "utcg", "iso").contains(word);
    }

    /** The headings of a row. Where spaces separate cells, neighbouring words that make a known name are joined. */
    public static List<Heading> of(Table.Row row, boolean spaced, Predicate<String> isKnownName) {
        List<String> cells = row.cells();
        List<Heading> headings = new ArrayList<>();
        int first = spaced && Text.key(row.cell(0)).isEmpty() ? 1 : 0;
        while (first < cells.size()) {
            int end = spaced ? Math.min(cells.size(), first + MAX_WORDS) : first + 1;
            while (end > first + 1 && !isOneHeading(cells.subList(first, end), isKnownName)) {
                end--;
            }
            headings.add(of(String.join(" ", cells.subList(first, end))));
            first = end;
        }
        return headings;
    }

    /** The same headings, as they are written. */
    public static List<String> texts(Table.Row row, boolean spaced, Predicate<String> isKnownName) {
        return of(row, spaced, isKnownName).stream().map(Heading::text).toList();
    }

    /** A lone M after a name is the mean anomaly, not metres, and a lone MJD is a column of its own. */
    private static boolean isOneHeading(List<String> words, Predicate<String> isKnownName) {
        Heading last = of(words.get(words.size() - 1));
        return !(isUnitWord(last.name()) && isKnownName.test(last.name()))
                && isKnownName.test(of(String.join(" ", words)).name());
    }
}
