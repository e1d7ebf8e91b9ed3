package kessler.orbits.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import kessler.orbits.State;
import kessler.orbits.text.Text;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One line of a twelve-column mission file that is not empty: as the competition spells it, or as a spreadsheet saves
 * it, with semicolons or tabs, decimal commas, quotes and empty cells at its end.
 */
public record MissionLine(int number, List<String> cells) {
    public static final int VALUES = 12;

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private static final Pattern ABBREVIATED = Pattern.compile("-?\\d(?:[.,]\\d{1,4})?E\\+\\d\\d");

    /** A row of empty cells, or the line in which Excel is told the separator. */
    private static final Pattern NO_VALUES = Pattern.compile("[\\p{javaWhitespace},;\"]*+|sep=.");

    /** A tab beside a comma is only a space. */
    private static final Pattern TAB_BETWEEN_VALUES = Pattern.compile("[\\d\"] *+\t *+[-+\\d\"]");

    public static List<MissionLine> of(String content) {
        AtomicInteger number = new AtomicInteger();
        List<MissionLine> lines = new ArrayList<>();
        content.replace("\uFEFF", "").replace('−', '-').lines().forEachOrdered(text -> {
            number.incrementAndGet();
            if (!NO_VALUES.matcher(text).matches()) {
                List<String> cells = split(text);
                // A spreadsheet that expects another separator keeps the whole line in one cell.
                lines.add(new MissionLine(number.get(), cells.size() == 1 ? split(cells.get(0)) : cells));
            }
        });
        return lines;
    }

    private static List<String> split(String text) {
        char separator =
                text.contains(";") ? ';' : TAB_BETWEEN_VALUES.matcher(text).find() ? '\t' : ',';
        List<String> cells = new ArrayList<>(
                text.contains("\"") ? unquoted(text, separator) : List.of(text.split(String.valueOf(separator), -1)));
        cells.replaceAll(String::trim);
        while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return List.copyOf(cells);
    }

    private static List<String> unquoted(String text, char separator) {
        try {
            CsvRecord row = CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(true)
                    .allowUnclosedQuote(false)
                    .ofSingleCsvRecord(text);
            return row.getFields();
        } catch (CsvParseException e) {
            return List.of(text);
        }
    }

    /** Why a whole file is no table of numbers, where that is one cause for every line. */
    public static Optional<String> faultOfFile(String content) {
        if (content.startsWith("PK\3\4") || content.contains("\0\0\0")) {
            return Optional.of("the file is a workbook or an archive, and not text. Save the mission as CSV, with every"
                    + " digit of its numbers, or use the file as it was first written");
        }
        return content.chars().filter(letter -> letter == 0).count() > content.length() / 4
                ? Optional.of("the file is UTF-16. Save it as ASCII, or UTF-8")
                : Optional.empty();
    }

    /** Whether a position is written as a spreadsheet shows one in a narrow column: 1.23E+06. */
    public boolean isAbbreviated() {
        return cells.stream()
                .skip(1)
                .limit(3)
                .anyMatch(cell -> ABBREVIATED.matcher(cell).matches());
    }

    /** The count of values if it is wrong, and otherwise the count of those that are finite numbers. */
    public int valueCount() {
        return cells.size() != VALUES
                ? cells.size()
                : (int) cells.stream().filter(MissionLine::isFinite).count();
    }

    /** Why this is not a line of twelve finite numbers, with the cure. */
    public Optional<String> fault() {
        if (cells.size() != VALUES) {
            return Optional.of("the line has " + cells.size() + (cells.size() == 1 ? " value" : " values")
                    + "; it must have 12: t, x, y, z, vx, vy, vz, m, dVx, dVy, dVz, id. Separate them by commas, or"
                    + " by semicolons if they have decimal commas");
        }
        if (anyCellHas(",") && anyCellHas(".")) {
            return Optional.of("the line's numbers hold both commas and points. Save them with one decimal mark, and"
                    + " no separator of thousands");
        }
        return cells.stream()
                .filter(cell -> !isFinite(cell))
                .findFirst()
                .map(cell -> Text.quote(cell) + " is not a finite number. A mission file holds only numbers, with no"
                        + " header and no separator of thousands");
    }

    /** The last value of a line that has no fault. It need not be whole. */
    public double id() {
        return valueOf(cells.get(VALUES - 1));
    }

    public boolean hasWholeId() {
        double id = id();
        return id == (int) id;
    }

    /** The event on a line that has no fault. */
    public MissionEvent event() {
        double[] values = cells.stream().mapToDouble(MissionLine::valueOf).toArray();
        State state = new State(vectorAt(values, 1), vectorAt(values, 4));
        return new MissionEvent(values[0], state, values[7], vectorAt(values, 8), (int) values[11]);
    }

    private boolean anyCellHas(String mark) {
        return cells.stream().anyMatch(cell -> cell.contains(mark));
    }

    private static Vector3D vectorAt(double[] values, int first) {
        return new Vector3D(values[first], values[first + 1], values[first + 2]);
    }

    private static boolean isFinite(String cell) {
        return NUMBER.matcher(cell.replace(',', '.')).matches() && Double.isFinite(valueOf(cell));
    }

    private static double valueOf(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }
}
