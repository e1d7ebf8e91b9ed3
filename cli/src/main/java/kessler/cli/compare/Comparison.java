package kessler.cli.compare;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.cli.shell.Table;
import kessler.exports.Csv;

/** The trials so far, by strategy, as a table and as CSV. */
final class Comparison {
    static final String CSV_HEADER =
            "strategy,seed,basis,launches,removed,left,cost_meur,seconds,debris_per_mission,figures";

    private final Basis basis;
    private final Map<String, List<Trial>> byLabel = new LinkedHashMap<>();

    Comparison(Basis basis) {
        this.basis = basis;
    }

    void add(Trial trial) {
        byLabel.computeIfAbsent(trial.label(), label -> new ArrayList<>()).add(trial);
    }

    Basis basis() {
        return basis;
    }

    Map<String, List<Trial>> byLabel() {
        return byLabel;
    }

    void print(PrintWriter out) {
        Table table = new Table(
                "<strategy", "runs", "cleared", "launches", "fewest", "MEUR", "least", "debris/mission", "seconds");
        byLabel.forEach((label, trials) -> {
            List<Trial> cleared =
                    trials.stream().filter(trial -> trial.left() == 0).toList();
            table.add(
                    label,
                    trials.size(),
                    cleared.size(),
                    Measure.LAUNCHES.of(trials).spread(2),
                    cleared.isEmpty()
                            ? "-"
                            : Table.fixed(Measure.LAUNCHES.of(cleared).least(), 0),
                    Measure.COST.of(trials).spread(1),
                    Table.fixed(Measure.COST.of(trials).least(), 1),
                    Measure.DEBRIS.of(trials).spread(1),
                    Measure.TIME.of(trials).spread(2));
        });
        table.print(out);
        out.println();
        out.println(basis.sentence + ". Mean ± standard deviation; 'fewest' is of the runs that cleared every object.");
    }

    String csv() {
        Stream<List<String>> rows =
                byLabel.values().stream().flatMap(List::stream).map(this::row);
        return Csv.of(Stream.concat(Stream.of(List.of(CSV_HEADER.split(",", -1))), rows)
                .toList());
    }

    private List<String> row(Trial trial) {
        return List.of(
                trial.label(),
                Long.toString(trial.seed()),
                basis.word,
                Integer.toString(trial.launches()),
                Integer.toString(trial.removed()),
                Integer.toString(trial.left()),
                Table.fixed(trial.costMeur(), 4),
                Table.fixed(trial.seconds(), 3),
                trial.debrisPerMission().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                new TreeMap<>(trial.figures())
                        .entrySet().stream()
                                .map(figure -> figure.getKey() + "="
                                        + Table.fixed(figure.getValue(), figure.getValue() % 1 == 0 ? 0 : 4))
                                .collect(Collectors.joining(" ")));
    }
}
