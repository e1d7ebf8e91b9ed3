package kessler.exports.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kessler.exports.Csv;
import kessler.orbits.Epochs;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table by columns, whose names end with their units.
 *
 * @param name as in the name of its CSV file
 * @param title that of its sheet
 */
record Table(String name, String title, List<Column> columns) {
    /** @param cells each is text, a number, a truth value, a {@link Cell}, or null where there is no figure */
    record Column(String name, boolean totalled, List<@Nullable Object> cells) {
        DoubleStream numbers() {
            return cells.stream()
                    .map(Table::plain)
                    .filter(Number.class::isInstance)
                    .mapToDouble(number -> ((Number) number).doubleValue());
        }
    }

    int rows() {
        return columns.get(0).cells().size();
    }

    int indexOf(String column) {
        return columns.stream().map(Column::name).toList().indexOf(column);
    }

    /** Null where the column has no figure. */
    Cell.@Nullable Total sum(String column) {
        Column summed = columns.get(indexOf(column));
        return summed.numbers().findAny().isEmpty()
                ? null
                : new Cell.Total(
                        "SUM", name, column, 0, rows(), summed.numbers().sum());
    }

    Cell.Total count(String column) {
        return new Cell.Total(
                "COUNT",
                name,
                column,
                0,
                rows(),
                columns.get(indexOf(column)).numbers().count());
    }

    String csv() {
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(Column::name).toList());
        for (int row = 0; row < rows(); row++) {
            int at = row;
            lines.add(columns.stream()
                    .map(column -> csvCell(plain(column.cells().get(at))))
                    .toList());
        }
        return Csv.of(lines);
    }

    private static String csvCell(@Nullable Object cell) {
        if (cell instanceof Cell.Date date) {
            return Epochs.toUtc(date.epochMjd2000());
        } else if (cell instanceof Double number) {
            return Numbers.exact(number);
        } else if (cell instanceof String text) {
            return Text.withFormulaGuard(text);
        }
        return cell == null ? "" : cell.toString();
    }

    /** A formula's result, or any other cell as it is. */
    private static @Nullable Object plain(@Nullable Object cell) {
        if (cell instanceof Cell.RowSum sum) {
            return sum.value();
        }
        return cell instanceof Cell.Total total ? total.value() : cell;
    }

    /** Gathers a table with one row for each item. */
    static final class Of<T> {
        private final List<Column> columns = new ArrayList<>();
        private final List<T> items;

        Of(Stream<T> items) {
            this.items = items.toList();
        }

        Of<T> column(String name, Function<T, @Nullable Object> cell) {
            columns.add(new Column(name, false, items.stream().map(cell).toList()));
            return this;
        }

        Of<T> date(String name, Function<T, @Nullable Double> epochMjd2000) {
            return column(name + "_utc", item -> {
                Double epoch = epochMjd2000.apply(item);
                return epoch == null ? null : new Cell.Date(epoch);
            });
        }

        /** A column with its total at the foot. */
        Of<T> totalled(String name, Function<T, @Nullable Object> cell) {
            columns.add(new Column(name, true, items.stream().map(cell).toList()));
            return this;
        }

        /** A totalled column that adds up those from the one named to the last so far. */
        Of<T> sumFrom(String first, String name) {
            List<Column> terms = columns.stream()
                    .dropWhile(column -> !column.name().equals(first))
                    .toList();
            List<@Nullable Object> sums = new ArrayList<>();
            for (int row = 0; row < items.size(); row++) {
                double sum = 0;
                for (Column term : terms) {
                    sum += plain(term.cells().get(row)) instanceof Number number ? number.doubleValue() : 0;
                }
                sums.add(new Cell.RowSum(terms.size(), sum));
            }
            columns.add(new Column(name, true, sums));
            return this;
        }

        Table named(String name, String title) {
            return new Table(name, title, List.copyOf(columns));
        }
    }
}
