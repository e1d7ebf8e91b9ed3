package kessler.exports.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kessler.orbits.text.Text;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Tables as the sheets of an .xlsx file. */
final class Workbook {
    static final String SUMMARY = "summary";

    /** The start of 2000, as spreadsheets count days. */
    private static final double MJD2000_ORIGIN_SERIAL = 36_526;

    private static final String DATE_FORMAT = "yyyy-mm-dd hh:mm";
    private static final int LEAST_WIDTH = 16;
    private static final int MOST_WIDTH = 110;
    private static final String RESULT_MARK = "|";
    private static final Pattern MARKED_RESULT = Pattern.compile("\\|([^<|]*)</f>");

    /** Excel reads _x0041_ as the letter A. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Map<String, Table> tables;
    private final Worksheet sheet;
    private final boolean transposed;

    private Workbook(Map<String, Table> tables, Worksheet sheet, boolean transposed) {
        this.tables = tables;
        this.sheet = sheet;
        this.transposed = transposed;
    }

    /** @param oneCampaign whether the summary has a single row, which then runs down its sheet */
    static byte[] write(Map<String, Table> tables, boolean oneCampaign) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (var book = new org.dhatim.fastexcel.Workbook(bytes, "Kessler", "1.0")) {
                for (Table table : tables.values()) {
                    boolean transposed = oneCampaign && table.name().equals(SUMMARY);
                    new Workbook(tables, book.newWorksheet(table.title()), transposed).fill(table);
                }
            }
            return withResults(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(Table table) {
        int foot = table.rows() + 1;
        for (int index = 0; index < table.columns().size(); index++) {
            Table.Column column = table.columns().get(index);
            Heading heading = Heading.of(column.name());
            put(0, index, heading.text());
            range(0, index, 0, index).style().bold().fillColor("DDE5EE").set();
            int width = Math.max(LEAST_WIDTH, heading.text().length());
            for (int row = 1; row < foot; row++) {
                Object cell = column.cells().get(row - 1);
                put(row, index, cell);
                width = Math.max(width, cell instanceof String text ? text.length() : 0);
                range(row, index, row, index)
                        .style()
                        .format(cell instanceof Cell.Date ? DATE_FORMAT : heading.numberFormat())
                        .horizontalAlignment(cell instanceof String && !transposed ? "left" : "right")
                        .wrapText(cell instanceof String text && text.length() > MOST_WIDTH)
                        .set();
            }
            if (!transposed) {
                sheet.width(index, Math.min(width, MOST_WIDTH) + 3);
            }
            if (!transposed && column.totalled() && column.numbers().findAny().isPresent()) {
                put(foot, 0, "Total");
                formula(
                        foot,
                        index,
                        "SUM(" + range(1, index, foot - 1, index) + ")",
                        column.numbers().sum());
                sheet.style(foot, 0).bold().set();
                sheet.style(foot, index).bold().format(heading.numberFormat()).set();
            }
        }
        sheet.freezePane(1, transposed ? 0 : 1);
    }

    private void put(int row, int column, @Nullable Object cell) {
        Range at = range(row, column, row, column);
        if (cell instanceof Cell.RowSum sum) {
            formula(row, column, "SUM(" + range(row, column - sum.cells(), row, column - 1) + ")", sum.value());
        } else if (cell instanceof Cell.Total total) {
            formula(row, column, expression(total), total.value());
        } else if (cell instanceof Cell.Date date) {
            sheet.value(at.getTop(), at.getLeft(), MJD2000_ORIGIN_SERIAL + date.epochMjd2000());
        } else if (cell instanceof Number number) {
            sheet.value(at.getTop(), at.getLeft(), number);
        } else if (cell instanceof Boolean truth) {
            sheet.value(at.getTop(), at.getLeft(), truth ? "yes" : "no");
        } else if (cell instanceof String text) {
            sheet.value(
                    at.getTop(),
                    at.getLeft(),
                    ESCAPE.matcher(Text.printable(text)).replaceAll("_x005F_"));
        }
    }

    private String expression(Cell.Total total) {
        if (total.rows() == 0) {
            return "0";
        }
        Table table = Objects.requireNonNull(tables.get(total.table()));
        int column = table.indexOf(total.column());
        Range cells = sheet.range(total.firstRow() + 1, column, total.firstRow() + total.rows(), column);
        return total.function() + "('" + table.title() + "'!" + cells + ")";
    }

    private void formula(int row, int column, String expression, Number result) {
        Range at = range(row, column, row, column);
        sheet.formula(at.getTop(), at.getLeft(), expression + RESULT_MARK + result);
    }

    /** Where these cells of the table are on the sheet. Row 0 holds the headings. */
    private Range range(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        return transposed
                ? sheet.range(firstColumn, firstRow, lastColumn, lastRow)
                : sheet.range(firstRow, firstColumn, lastRow, lastColumn);
    }

    /**
     * Stores each formula's result beside it, which fastexcel cannot do. Previews, Excel's protected view and pandas
     * work nothing out, and would show no totals.
     */
    private static byte[] withResults(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var entry : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.write(MARKED_RESULT.matcher(xml).replaceAll("</f><v>$1</v>").getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
