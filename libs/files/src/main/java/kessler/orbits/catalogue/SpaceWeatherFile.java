package kessler.orbits.catalogue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.SolarMonth;
import kessler.orbits.input.Archives;
import kessler.orbits.input.InputFiles;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/** Reads CelesTrak's table of space weather, SW-All.csv or SW-Last5Years.csv, as the monthly means that rules hold. */
public final class SpaceWeatherFile {
    public static final int MAX_BYTES = 16_000_000;

    private static final int MAX_ROWS = 100_000;
    private static final List<String> DATE = List.of("date");
    private static final List<String> FLUX = List.of("f107obs", "f107");
    private static final List<String> AP = List.of("apavg", "ap");
    private static final double LEAST_SFU = 50;
    private static final double MOST_SFU = 2000;
    private static final double MOST_AP = 400;

    /** A day's flux above this was measured during a flare, which does not heat the air in proportion. */
    private static final double FLARE_SFU = 400;

    private final String source;
    private final Row header;
    private final Map<YearMonth, Sums> months = new TreeMap<>();

    private record Sums(DoubleSummaryStatistics fluxSfu, DoubleSummaryStatistics ap) {}

    private SpaceWeatherFile(String source, Row header) {
        this.source = source;
        this.header = header;
    }

    public static List<SolarMonth> read(Path file) {
        return read(InputFiles.readWithin(file, MAX_BYTES), file.toString());
    }

    /**
     * The months of a file's content, in order. One with no geomagnetic index, as in a long forecast, gets the index
     * that is usual for its flux.
     *
     * @param source the file's name, for messages
     */
    public static List<SolarMonth> read(byte[] content, String source) {
        String name = Text.printable(source);
        String text = Archives.onlyText(content, name, MAX_BYTES);
        Table table = Table.parse(text, name, MAX_ROWS, (opening, row) -> isHeader(row))
                .orElseThrow(
                        () -> new InputException(name + " has no columns named DATE and F10.7_OBS. Give CelesTrak's"
                                + " space weather in its CSV form, such as SW-All.csv"));
        Row header = table.rows().stream()
                .filter(SpaceWeatherFile::isHeader)
                .findFirst()
                .orElseThrow();
        SpaceWeatherFile file = new SpaceWeatherFile(name, header);
        for (Row row : table.bodyUnder(header)) {
            if (!Remarks.isTotal(row) && (row.cells().size() > 1 || !Remarks.isRemark(row.cell(0)))) {
                file.add(table.fitted(row, header.cells().size(), -1, name), row.written());
            }
        }
        return file.means();
    }

    private static boolean isHeader(Row row) {
        return column(row, DATE) >= 0 && column(row, FLUX) >= 0;
    }

    private static int column(Row header, List<String> names) {
        List<String> keys = header.cells().stream().map(Text::key).toList();
        return names.stream()
                .map(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private void add(Row row, int written) {
        int width = header.cells().size();
        if (written < width && written <= column(header, FLUX) + 1 && written > column(header, AP) + 1) {
            throw refusal(
                    row,
                    "the row has " + written + " of " + width
                            + " cells. If the download was cut short, fetch it again");
        }
        YearMonth month = monthOf(row);
        Optional<Double> ap = number(row, AP, 0, MOST_AP);
        number(row, FLUX, LEAST_SFU, MOST_SFU).ifPresent(fluxSfu -> {
            Sums sums = months.computeIfAbsent(
                    month, unused -> new Sums(new DoubleSummaryStatistics(), new DoubleSummaryStatistics()));
            sums.fluxSfu.accept(Math.min(fluxSfu, FLARE_SFU));
            ap.ifPresent(sums.ap::accept);
        });
    }

    private YearMonth monthOf(Row row) {
        String cell = row.cell(column(header, DATE));
        if (!Epochs.isDate(cell)) {
            throw refusal(
                    row,
                    Text.quote(cell)
                            + " is not a date with its year first. Write it as in 2025-04-02; a spreadsheet may have changed it");
        }
        try {
            return YearMonth.from(LocalDate.parse(Epochs.toDate(Epochs.parse(cell))));
        } catch (InputException e) {
            throw refusal(row, String.valueOf(e.getMessage()));
        }
    }

    private Optional<Double> number(Row row, List<String> names, double least, double most) {
        int column = column(header, names);
        if (column < 0 || row.cell(column).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Numbers.parse(row.cell(column))
                .map(BigDecimal::doubleValue)
                .filter(value -> value >= least && value <= most)
                .orElseThrow(() -> refusal(
                        row,
                        Text.printable(header.cell(column)) + " = " + Text.quote(row.cell(column))
                                + " is not a number from " + Numbers.exact(least) + " to " + Numbers.exact(most)
                                + ". Give one, or leave the cell empty")));
    }

    private List<SolarMonth> means() {
        if (months.isEmpty()) {
            throw new InputException(source + " gives no solar flux. Check the download that made it");
        }
        return months.entrySet().stream()
                .map(entry -> {
                    double fluxSfu = entry.getValue().fluxSfu.getAverage();
                    DoubleSummaryStatistics ap = entry.getValue().ap;
                    return new SolarMonth(
                            entry.getKey(),
                            toTenths(fluxSfu),
                            toTenths(ap.getCount() > 0 ? ap.getAverage() : SolarMonth.usualAp(fluxSfu)));
                })
                .toList();
    }

    private static double toTenths(double value) {
        return Math.round(10 * value) / 10.0;
    }

    private InputException refusal(Row row, String cause) {
        return new InputException(source + " line " + row.line() + ": " + cause);
    }
}
