package kessler.orbits.catalogue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.SolarMonth;
import kessler.orbits.input.Archives;
import kessler.orbits.input.InputFiles;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;
import kessler.orbits.input.Tallies;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/** Reads a table of space weather, such as CelesTrak's in its CSV or CSSI form, as the monthly means that rules hold. */
public final class SpaceWeatherFile {
    public static final int MAX_BYTES = 16_000_000;

    private static final int MAX_ROWS = 100_000;

    // Patterns for the letters and digits of a heading, from the most trusted.
    private static final List<String> DATE = List.of("(?:date|epoch|time|timetag)(?:utc)?", "year(?:month)?", "month");
    private static final List<String> MONTH = List.of("month");
    private static final List<String> FLUX = List.of(
            "f107obs(?:erved)?(?:sfu)?|obs(?:erved)?f107(?:sfu)?",
            "(?:solar(?:radio)?flux|(?:solarflux|predicted)?f107(?:cm)?(?:(?:solar|radio)?flux|index)?)(?:sfu)?");
    private static final List<String> KIND = List.of("f107datatype");
    private static final List<String> AP = List.of("apavg", "(?:daily|mean|geomagnetic)?ap(?:index|mean)?(?:nt)?");

    private static final double LEAST_SFU = 50;
    private static final double MOST_SFU = 2000;
    private static final double MOST_AP = 400;

    /** A day's flux above this was measured during a flare, which does not heat the air in proportion. */
    private static final double FLARE_SFU = 400;

    /** A table with a row for every year or two is filled in. A longer gap would skip part of a cycle. */
    private static final int MOST_GAP_MONTHS = 24;

    private final String source;
    private final Row header;
    private final Map<YearMonth, Sums> months = new TreeMap<>();

    private final Map<List<String>, Integer> positions = new HashMap<>();
    private final Tallies tallies = new Tallies();

    private record Sums(
            DoubleSummaryStatistics fluxSfu, DoubleSummaryStatistics ap, DoubleSummaryStatistics forecast) {}

    private SpaceWeatherFile(String source, Row header) {
        this.source = source;
        this.header = header;
    }

    public static List<SolarMonth> read(Path file) {
        return read(file, note -> {});
    }

    /** The same, with sentences on what was filled in or passed over. */
    public static List<SolarMonth> read(Path file, Consumer<String> notes) {
        return read(InputFiles.readWithin(file, MAX_BYTES), file.toString(), notes);
    }

    /**
     * The months of a file's content, in order. One with no geomagnetic index, as in a long forecast, gets the index
     * that is usual for its flux.
     *
     * @param source the file's name, for messages
     */
    public static List<SolarMonth> read(byte[] content, String source) {
        return read(content, source, note -> {});
    }

    static List<SolarMonth> read(byte[] content, String source, Consumer<String> notes) {
        String name = Text.printable(source);
        String text = Archives.onlyText(content, name, MAX_BYTES);
        Table table = CssiWeather.recognises(text)
                ? CssiWeather.table(text, name)
                : Table.parse(text, name, MAX_ROWS, (opening, row) -> isHeader(row))
                        .orElseThrow(() ->
                                new InputException(name + " has no columns named DATE and F10.7_OBS. Give CelesTrak's"
                                        + " space weather, such as SW-All.csv or SpaceWeather-All-v1.2.txt"));
        Row header = table.rows().stream()
                .filter(SpaceWeatherFile::isHeader)
                .findFirst()
                .orElseThrow();
        SpaceWeatherFile file = new SpaceWeatherFile(name, header);
        for (Row row : table.bodyUnder(header)) {
            if (!Remarks.isTotal(row) && (row.cells().size() > 1 || !Remarks.isRemark(row.cell(0)))) {
                file.add(table.fitted(row, header.written(), -1, name), row.written());
            }
        }
        if (file.position(AP) < 0) {
            notes.accept(name + ": It has no column AP_AVG. Each month gets the index that is usual for its flux.");
        }
        file.tallies.notes().forEach(note -> notes.accept(name + ": " + note));
        return withGapsFilled(file.means(), note -> notes.accept(name + ": " + note));
    }

    private static List<SolarMonth> withGapsFilled(List<SolarMonth> given, Consumer<String> notes) {
        List<SolarMonth> all = new ArrayList<>(given.subList(0, 1));
        for (SolarMonth next : given.subList(1, given.size())) {
            SolarMonth last = all.get(all.size() - 1);
            long apart = last.month().until(next.month(), ChronoUnit.MONTHS);
            if (apart > MOST_GAP_MONTHS) {
                notes.accept("It has nothing between " + last.month() + " and " + next.month()
                        + ". Those months follow solar_activity.");
            }
            for (int step = 1; step < apart && apart <= MOST_GAP_MONTHS; step++) {
                double share = step / (double) apart;
                all.add(new SolarMonth(
                        last.month().plusMonths(step),
                        toTenths(last.f107Sfu() + share * (next.f107Sfu() - last.f107Sfu())),
                        toTenths(last.ap() + share * (next.ap() - last.ap())),
                        next.forecast()));
            }
            all.add(next);
        }
        if (all.size() > given.size()) {
            notes.accept(
                    "Months that it lacks are interpolated between its rows: " + (all.size() - given.size()) + ".");
        }
        return all;
    }

    private static boolean isHeader(Row row) {
        return column(row, DATE) >= 0 && column(row, FLUX) >= 0;
    }

    private static int column(Row header, List<String> names) {
        List<String> keys = header.cells().stream().map(Text::key).toList();
        return names.stream()
                .flatMapToInt(name -> IntStream.range(0, keys.size())
                        .filter(at -> keys.get(at).matches(name)))
                .findFirst()
                .orElse(-1);
    }

    private void add(Row row, int written) {
        int width = header.cells().size();
        if (written < width && written <= position(FLUX) + 1 && written > position(AP) + 1) {
            throw refusal(
                    row,
                    "the row has " + written + " of " + width
                            + " cells. If the download was cut short, fetch it again");
        }
        YearMonth month = monthOf(row);
        Optional<Double> ap = number(row, AP, 0, MOST_AP);
        number(row, FLUX, LEAST_SFU, MOST_SFU).ifPresent(fluxSfu -> {
            Sums sums = months.computeIfAbsent(
                    month,
                    unused -> new Sums(
                            new DoubleSummaryStatistics(),
                            new DoubleSummaryStatistics(),
                            new DoubleSummaryStatistics()));
            sums.fluxSfu.accept(Math.min(fluxSfu, FLARE_SFU));
            ap.ifPresent(sums.ap::accept);
            sums.forecast.accept(position(KIND) >= 0 && row.cell(position(KIND)).startsWith("PR") ? 1 : 0);
        });
    }

    private YearMonth monthOf(Row row) {
        String written = row.cell(position(DATE));
        String month = position(MONTH) < 0 || position(MONTH) == position(DATE) ? "01" : row.cell(position(MONTH));
        String ofYear = month.matches("\\d\\d?") ? written + "-" + month.replaceFirst("^.$", "0$0") : month;
        String cell = (Epochs.couldBeYear(written) ? ofYear : written).replaceFirst("^\\d{4}-\\d\\d$", "$0-01");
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
        int column = position(names);
        if (column < 0 || row.cell(column).isEmpty()) {
            return Optional.empty();
        }
        if (row.cell(column).startsWith("#") || row.cell(column).chars().noneMatch(Character::isDigit)) {
            tallies.add("A cell that holds no number is left out", row.line(), Text.quote(row.cell(column)));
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

    private int position(List<String> names) {
        return positions.computeIfAbsent(names, unused -> column(header, names));
    }

    private List<SolarMonth> means() {
        if (months.isEmpty()) {
            throw new InputException(source + " gives no solar flux. Check the download that made it");
        }
        return months.entrySet().stream()
                .map(entry -> {
                    double fluxSfu = entry.getValue().fluxSfu.getAverage();
                    if (fluxSfu >= FLARE_SFU) {
                        throw new InputException(source + " has a flux of " + Numbers.exact(FLARE_SFU)
                                + " or more throughout " + entry.getKey()
                                + ", which is implausible. Give F10.7 in solar flux units, from about 65 to 300");
                    }
                    DoubleSummaryStatistics ap = entry.getValue().ap;
                    return new SolarMonth(
                            entry.getKey(),
                            toTenths(fluxSfu),
                            toTenths(ap.getCount() > 0 ? ap.getAverage() : SolarMonth.usualAp(fluxSfu)),
                            entry.getValue().forecast.getAverage() > 0.5);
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
