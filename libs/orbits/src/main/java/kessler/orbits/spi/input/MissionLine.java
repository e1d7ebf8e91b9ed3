package kessler.orbits.spi.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import kessler.orbits.MissionEvent;
import kessler.orbits.State;
import kessler.orbits.spi.text.Text;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** One line of a mission file that is not blank. The format is the competition's, so no other spelling is taken. */
public record MissionLine(int number, String text) {
    public static final int VALUES = 12;

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    public static List<MissionLine> of(String content) {
        AtomicInteger number = new AtomicInteger();
        return content.lines()
                .map(text -> new MissionLine(number.incrementAndGet(), text))
                .filter(line -> !line.text.isBlank())
                .toList();
    }

    /** The count of values if it is wrong, and otherwise the count of those that are finite numbers. */
    public int valueCount() {
        String[] cells = cells();
        return cells.length != VALUES
                ? cells.length
                : (int) Arrays.stream(cells).filter(MissionLine::isFinite).count();
    }

    /** Why this is not a line of twelve finite numbers, with the cure. */
    public Optional<String> fault() {
        String[] cells = cells();
        if (text.startsWith("\uFEFF")) {
            return Optional.of("the line starts with a byte-order mark. Save the file as ASCII, or UTF-8 without one");
        }
        if (text.indexOf('\0') >= 0) {
            return Optional.of("the line is UTF-16 or is not text. Save the file as ASCII, or UTF-8");
        }
        if (cells.length != VALUES) {
            return Optional.of(
                    "the line has " + cells.length + " comma-separated " + (cells.length == 1 ? "value" : "values")
                            + "; it must have 12: t, x, y, z, vx, vy, vz, m, dVx, dVy, dVz, id, with decimal points");
        }
        return Arrays.stream(cells)
                .filter(cell -> !isFinite(cell))
                .findFirst()
                .map(cell -> Text.quote(cell.strip())
                        + " is not a finite number. A mission file holds only numbers, with no header and no quotes");
    }

    /** The last value of a line that has no fault. It need not be whole. */
    public double id() {
        return Double.parseDouble(cells()[VALUES - 1]);
    }

    public boolean hasWholeId() {
        double id = id();
        return id == (int) id;
    }

    /** The event on a line that has no fault. */
    public MissionEvent event() {
        double[] values =
                Arrays.stream(cells()).mapToDouble(Double::parseDouble).toArray();
        State state = new State(vectorAt(values, 1), vectorAt(values, 4));
        return new MissionEvent(values[0], state, values[7], vectorAt(values, 8), (int) values[11]);
    }

    private String[] cells() {
        return text.split(",", -1);
    }

    private static Vector3D vectorAt(double[] values, int first) {
        return new Vector3D(values[first], values[first + 1], values[first + 2]);
    }

    private static boolean isFinite(String cell) {
        return NUMBER.matcher(cell.trim()).matches() && Double.isFinite(Double.parseDouble(cell));
    }
}
