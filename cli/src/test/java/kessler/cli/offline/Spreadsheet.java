package kessler.cli.offline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import kessler.testing.Shared;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A workbook as LibreOffice reads it: each sheet's rows, by the sheet's title. */
record Spreadsheet(Map<String, List<List<Cell>>> sheets) {
    private static final int MOST_REPEATS = 40;

    /** @param type float, percentage, date or string; empty for an empty cell */
    record Cell(String type, String value, String formula) {
        double number() {
            return Double.parseDouble(value);
        }
    }

    /** The results that are stored with the formulas are taken out first, so LibreOffice must work each one out. */
    static List<Spreadsheet> open(Path scratch, Path... workbooks) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Shared.program("soffice").toString(),
                "-env:UserInstallation=" + scratch.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "fods"));
        for (int index = 0; index < workbooks.length; index++) {
            dropResults(Files.copy(workbooks[index], scratch.resolve(index + ".xlsx")));
            command.add(index + ".xlsx");
        }
        new kessler.testing.stack.Run(new ProcessBuilder(command).directory(scratch.toFile()), scratch).succeeded();
        List<Spreadsheet> opened = new ArrayList<>();
        for (int index = 0; index < workbooks.length; index++) {
            opened.add(read(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(scratch.resolve(index + ".fods").toFile())
                    .getDocumentElement()));
        }
        return opened;
    }

    /** The cells under a heading. */
    List<Cell> column(String sheet, String heading) {
        List<List<Cell>> rows = sheets.get(sheet);
        int index = rows.get(0).stream().map(Cell::value).toList().indexOf(heading);
        return rows.stream().skip(1).map(row -> row.get(index)).toList();
    }

    /** The cell beside a label. */
    Cell beside(String sheet, String label) {
        return sheets.get(sheet).stream()
                .filter(row -> row.get(0).value().equals(label))
                .findFirst()
                .orElseThrow()
                .get(1);
    }

    private static void dropResults(Path workbook) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(workbook);
                Stream<Path> sheets = Files.list(zip.getPath("xl/worksheets"))) {
            for (Path sheet : sheets.filter(Files::isRegularFile).toList()) {
                Files.write(
                        sheet,
                        Files.readString(sheet)
                                .replaceAll("</f><v>[^<]*</v>", "</f>")
                                .getBytes(UTF_8));
            }
        }
    }

    private static Spreadsheet read(Element document) {
        Map<String, List<List<Cell>>> sheets = new LinkedHashMap<>();
        within(document, "table:table")
                .forEach(table -> sheets.put(
                        table.getAttribute("table:name"),
                        within(table, "table:table-row")
                                .map(row -> within(row, "table:table-cell")
                                        .flatMap(Spreadsheet::cells)
                                        .toList())
                                .filter(row -> !row.get(0).type().isEmpty())
                                .toList()));
        return new Spreadsheet(sheets);
    }

    private static Stream<Cell> cells(Element cell) {
        String type = cell.getAttribute("office:value-type");
        String value = switch (type) {
            case "string" -> cell.getTextContent().strip();
            case "date" -> cell.getAttribute("office:date-value");
            default -> cell.getAttribute("office:value");
        };
        String repeats = cell.getAttribute("table:number-columns-repeated");
        return Collections.nCopies(
                repeats.isEmpty() ? 1 : Math.min(MOST_REPEATS, Integer.parseInt(repeats)),
                new Cell(type, value, cell.getAttribute("table:formula")))
                .stream();
    }

    private static Stream<Element> within(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(index -> (Element) found.item(index));
    }
}
