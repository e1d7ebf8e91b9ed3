package kessler.orbits.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kessler.orbits.Earth;
import kessler.orbits.InputException;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns the sheets of an .xlsx file into CSV, line for row, so that every reader of tables takes them. */
final class Workbook {
    /** A format shows a date if it has a day or a year, outside its quotes and brackets. */
    private static final Pattern DATE_FORMAT =
            Pattern.compile("(?i)(?:\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.|[^dy\"\\[\\\\])*+[dy]");

    private static final int LAST_ROW = 1_048_576;

    private record Csv(String source, String text) {}

    private Workbook() {}

    /** Hands over each visible sheet that holds a table. One of remarks alone is passed over, if there is another. */
    static void forEachSheet(byte[] content, String source, int maxBytes, BiConsumer<String, byte[]> reader) {
        List<Csv> sheets = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            int room = maxBytes;
            for (Sheet sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    String text = csv(sheet, book.isDate1904(), source, room);
                    room -= text.length();
                    sheets.add(new Csv(source + ":" + Text.printable(sheet.getName()), text));
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    source + " is a spreadsheet that cannot be read. Save it again, as .xlsx or CSV", e);
        }
        List<Csv> tables = sheets.stream()
                .filter(sheet -> sheet.text.lines().limit(1000).anyMatch(Workbook::holdsValues))
                .toList();
        if (tables.isEmpty()) {
            reader.accept(source, (sheets.isEmpty() ? "" : sheets.get(0).text).getBytes(UTF_8));
        }
        tables.forEach(sheet -> reader.accept(sheet.source, sheet.text.getBytes(UTF_8)));
    }

    private static boolean holdsValues(String line) {
        return line.chars().anyMatch(Character::isDigit)
                && Table.opening(line, ',').rows().stream()
                        .anyMatch(row -> row.cells().stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count()
                                > 1);
    }

    private static String csv(Sheet sheet, boolean from1904, String source, int room) throws IOException {
        StringWriter text = new StringWriter();
        try (Stream<Row> stream = sheet.openStream();
                CsvWriter writer = CsvWriter.builder().bufferSize(0).build(text)) {
            int line = 1;
            int width = 0;
            for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); line++) {
                Row row = rows.next();
                for (; line < Math.min(row.getRowNum(), LAST_ROW); line++) {
                    writer.writeRecord("");
                }
                List<String> cells = new ArrayList<>(
                        row.stream().map(cell -> text(cell, from1904)).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                // A sheet leaves out the empty cells that end a row, and a row of CSV that is short looks cut off.
                width = Math.max(width, cells.size());
                cells.addAll(Collections.nCopies(width - cells.size(), ""));
                writer.writeRecord(cells);
                if (text.getBuffer().length() > room) {
                    throw new InputException(source + " holds more text than the limit. Split it or filter it");
                }
            }
        }
        return text.toString();
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Text.printable(cell.getValue().toString());
        }
        String format = cell.getDataFormatString();
        if (format != null && DATE_FORMAT.matcher(format).lookingAt()) {
            // A formula's result is a number too, which Cell.asDate refuses.
            LocalDateTime origin = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
            return origin.plus(Math.round(number.doubleValue() * Earth.DAY_S * 1000), ChronoUnit.MILLIS)
                    .toString();
        }
        // A fourth decimal keeps 1.435 from being taken for a number that may have thousands.
        String digits = Numbers.exact(number.doubleValue());
        return digits.matches(".*\\.\\d{3}") ? digits + "0" : digits;
    }
}
