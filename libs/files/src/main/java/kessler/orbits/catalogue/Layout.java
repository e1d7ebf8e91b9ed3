package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kessler.orbits.input.Heading;
import kessler.orbits.input.Unit;
import kessler.orbits.text.Text;

/** Where each column of an element table is, and the unit that its heading states. */
final class Layout {
    /** These also stand for a mass, an apogee and a perigee. */
    private static final List<String> DOUBTFUL_NAMES = List.of("m", "m0", "ap", "peri");

    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final List<Heading> headings;

    private Layout(List<Heading> headings) {
        this.headings = headings;
    }

    /** The layout of a table with no header. */
    static Layout official() {
        Layout layout = new Layout(
                Column.OFFICIAL.stream().map(Column::label).map(Heading::of).toList());
        Column.OFFICIAL.forEach(column -> layout.positions.put(column, layout.positions.size()));
        return layout;
    }

    static Layout of(List<Heading> headings, int line, Collector collector) {
        Layout layout = new Layout(headings);
        List<Integer> omegas = new ArrayList<>();
        List<Integer> anomalies = new ArrayList<>();
        for (int position = 0; position < headings.size(); position++) {
            Column column = columnOf(headings.get(position)).orElse(null);
            if (column == Column.OMEGA) {
                omegas.add(position);
            } else if (column == Column.ANOMALY) {
                anomalies.add(position);
            } else if (column == Column.TRUE_ANOMALY) {
                layout.positions.putIfAbsent(column, position);
            } else if (column != null) {
                layout.place(column, position, line, collector);
            }
        }
        layout.placeAnomalies(anomalies, line, collector);
        layout.placeOmegas(omegas, line, collector);
        layout.requireElements(line, collector);
        layout.chooseId(collector);
        return layout;
    }

    /** A known name with a unit of another kind is something else: {@code m [km]} is no mean anomaly. */
    static Optional<Column> columnOf(Heading heading) {
        return Column.named(heading.name())
                .filter(column -> heading.unit().map(column::takes).orElse(true));
    }

    int width() {
        return headings.size();
    }

    List<Heading> headings() {
        return headings;
    }

    /** Whether the column's heading has no unit, and is also used for something else, as m is for a mass. */
    boolean isDoubtful(Column column) {
        return has(column) && isDoubtful(position(column));
    }

    String heading(Column column) {
        return quoted(position(column));
    }

    /** Stops reading this column. */
    void drop(Column column) {
        positions.remove(column);
    }

    boolean has(Column column) {
        return positions.containsKey(column);
    }

    int position(Column column) {
        return Objects.requireNonNull(positions.get(column));
    }

    Optional<Unit> unit(Column column) {
        Heading heading = headings.get(position(column));
        return heading.unit().or(() -> Unit.named(heading.name()).filter(column::takes));
    }

    private void place(Column column, int position, int line, Collector collector) {
        Integer earlier = positions.put(column, position);
        if (earlier != null) {
            throw collector.error(
                    line,
                    "the columns " + quoted(earlier) + " and " + quoted(position) + " could both be " + column.label()
                            + ". Rename or delete one");
        }
    }

    private boolean isDoubtful(int position) {
        Heading heading = headings.get(position);
        return heading.unit().isEmpty() && DOUBTFUL_NAMES.contains(heading.name());
    }

    /** Beside another heading of the mean anomaly, a bare m is something else. */
    private void placeAnomalies(List<Integer> anomalies, int line, Collector collector) {
        for (int position : anomalies) {
            if (anomalies.size() > 1 && headings.get(position).text().equals("m")) {
                collector.note("The column \"m\" is passed over. If it is the mass, name it mass_kg.");
            } else {
                place(Column.ANOMALY, position, line, collector);
            }
        }
        Optional<Heading> bare = headings.stream()
                .filter(heading -> List.of("anomaly", "anom").contains(heading.name()))
                .findFirst();
        if (bare.isPresent()
                && !has(Column.TRUE_ANOMALY)
                && (!has(Column.ANOMALY) || heading(Column.ANOMALY).equals("\"m\""))) {
            throw collector.error(
                    line,
                    "is " + Text.quote(bare.get().text()) + " the mean or the true anomaly? Name the column"
                            + " mean_anomaly or true_anomaly, with its unit");
        }
    }

    /** One omega is whichever of the two angles is not named. Two are told apart by case, or by the official order. */
    private void placeOmegas(List<Integer> omegas, int line, Collector collector) {
        boolean sameCase = omegas.size() == 2 && isCapital(omegas.get(0)) == isCapital(omegas.get(1));
        if (sameCase && !inOfficialOrder(omegas)) {
            throw collector.error(
                    line,
                    "the columns " + quoted(omegas.get(0)) + " and " + quoted(omegas.get(1))
                            + " cannot be told apart. Name the node raan, and the argument of pericentre argp");
        }
        if (sameCase) {
            collector.note("Two columns have one name: the first is read as the node, the second as the pericentre.");
        }
        for (int position : omegas) {
            boolean isNode =
                    has(Column.NODE) != has(Column.PERICENTRE) ? !has(Column.NODE) : sameCase || isCapital(position);
            place(isNode ? Column.NODE : Column.PERICENTRE, position, line, collector);
            if (!sameCase) {
                collector.note("The column " + quoted(position) + " is read as the "
                        + (isNode ? "node." : "argument of pericentre."));
            }
        }
    }

    private boolean isCapital(int position) {
        String letters = headings.get(position).text().replaceAll("\\P{L}", "");
        return Character.isUpperCase(letters.charAt(0));
    }

    private boolean inOfficialOrder(List<Integer> omegas) {
        int first = omegas.get(0);
        return omegas.get(1) == first + 1
                && Objects.equals(positions.get(Column.INCLINATION), first - 1)
                && Objects.equals(positions.get(Column.ANOMALY), first + 2);
    }

    private void requireElements(int line, Collector collector) {
        List<String> missing = Column.OFFICIAL.stream()
                .filter(column -> column != Column.ID && !has(column))
                .filter(column -> column != Column.ANOMALY || !has(Column.TRUE_ANOMALY))
                .filter(column -> column != Column.EPOCH
                        || collector.options().epochMjd2000().isEmpty())
                .map(Column::label)
                .toList();
        if (missing.equals(List.of(Column.EPOCH.label()))) {
            throw collector.error(
                    line,
                    "the header has no column for epoch. Add one, or give one epoch for all rows with --epoch DATE");
        }
        if (!missing.isEmpty()) {
            throw collector.error(
                    line,
                    "the header has no column for " + String.join(", ", missing) + ". Name the columns id, epoch, a,"
                            + " e, i, raan, argp and M (the mean anomaly), with units as in a_km or i [deg]");
        }
    }

    private void chooseId(Collector collector) {
        if (has(Column.NORAD)) {
            if (positions.put(Column.ID, position(Column.NORAD)) != null) {
                collector.note("Two columns hold ids: the NORAD numbers are used.");
            }
        } else if (!has(Column.ID)) {
            collector.note("No column is named id: the objects are numbered from 0, in the order of the file.");
        }
    }

    private String quoted(int position) {
        return Text.quote(headings.get(position).text());
    }
}
