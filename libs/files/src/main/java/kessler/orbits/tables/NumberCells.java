package kessler.orbits.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.tables.Field.Found;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/**
 * Reads the numbers of one table. 1,400 and 1.400 have thousands in one country and decimals in another, so such a
 * number is read only if its own column, or else the others that are read, show the decimal mark. Few
 * masses are known to the gram, so other columns never show that 8.200 kg is light.
 */
final class NumberCells {
    private static final int POINT = 1;
    private static final int COMMA = 2;

    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(€?) ?(.{0,40}?\\d) ?([\\p{L}€][\\p{L}€ ]{0,15}\\^?[2²]?\\.?)?");

    /** By column, the decimal marks that its numbers show. */
    private final Map<Integer, Integer> marks = new HashMap<>();

    private int marksOfAll;
    private boolean pointIsKnown;
    private boolean othersAreTrusted;

    /** For a table that one program wrote whole, and that was not pasted together column by column. */
    void trustOtherColumns() {
        othersAreTrusted = true;
    }

    /** For a source that always writes a decimal point. */
    void assumePoint() {
        pointIsKnown = true;
    }

    void learn(int position, String cell) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return;
        }
        Matcher parts = WITH_UNIT.matcher(cell);
        String number = parts.matches() ? parts.group(2) : cell;
        if (Numbers.isNumber(number) && !EITHER_WAY.matcher(number).matches()) {
            int mark = markOf(number);
            marks.merge(position, mark, (one, other) -> one | other);
            marksOfAll |= mark;
        }
    }

    /** The decimal mark of a number that has only one reading. A mark that comes twice sets thousands apart. */
    private static int markOf(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last < 0) {
            return 0;
        }
        boolean once = number.indexOf(number.charAt(last)) == last;
        return (number.charAt(last) == ',') == once ? COMMA : POINT;
    }

    /** The cell's value in the usual unit. A unit in the cell counts over that of the heading. */
    Optional<BigDecimal> read(Found column, String cell, Consumer<Fault> faults) {
        Measure measure = column.field().measure().orElseThrow();
        Matcher parts = WITH_UNIT.matcher(cell);
        Optional<BigDecimal> ownScale = !parts.matches()
                ? Optional.empty()
                : measure.scaleOf(Field.keyOf(parts.group(1) + (parts.group(3) == null ? "" : parts.group(3))));
        String number = ownScale.isPresent() ? parts.group(2) : cell;
        BigDecimal scale = ownScale.or(column::scale).orElse(BigDecimal.ONE);
        int mark = markOf(number);
        if (EITHER_WAY.matcher(number).matches()) {
            double withThousands = Double.parseDouble(number.replaceAll("[.,]", "")) * scale.doubleValue();
            int shown = shownFor(column.position());
            boolean toTheGram = shown == mark && measure == Measure.MASS && !vouchesFor(column.position());
            if ((shown == POINT || shown == COMMA) && !toTheGram) {
                mark = shown;
            } else if (!measure.isRare(withThousands)) {
                faults.accept(new Fault(
                        Text.printable(column.heading()) + " = " + cell + " is ambiguous: it could have decimals or"
                                + " thousands. Write it with no separator of thousands, or with a fourth decimal",
                        true));
                return Optional.empty();
            }
        }
        Optional<BigDecimal> value = Numbers.parseGrouped(number, mark == COMMA).map(scale::multiply);
        if (value.isEmpty()) {
            faults.accept(new Fault(
                    Text.printable(column.heading()) + " = " + Text.quote(cell)
                            + " is not a number. Give one, or leave the cell empty",
                    false));
        }
        return value;
    }

    boolean hasDecimalComma() {
        return marksOfAll == COMMA;
    }

    private boolean vouchesFor(int position) {
        return pointIsKnown || othersAreTrusted || marks.containsKey(position);
    }

    private int shownFor(int position) {
        int shown = marks.getOrDefault(position, marksOfAll);
        return shown == 0 && pointIsKnown ? POINT : shown;
    }
}
