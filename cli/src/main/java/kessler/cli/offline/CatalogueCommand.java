package kessler.cli.offline;

import static kessler.cli.shell.Table.fixed;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kessler.cli.offline.CatalogueView.ObjectView;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Json;
import kessler.cli.shell.Table;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.CatalogueWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what Kessler reads in a catalogue, and converts it. */
@Command(
        name = "catalogue",
        description = "Shows what is read from a catalogue and what is set aside; converts or generates one.",
        subcommands = GenerateCommand.class)
public final class CatalogueCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "TLE, OMM or a table of elements (default: the built-in catalogue). Of several, each"
                    + " object's newest set counts.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "DATE",
            description = "Show the mean elements that the earth model predicts for this date, or MJD2000.")
    private @Nullable String date;

    @Option(names = "--list", description = "List the objects that are kept, too.")
    private boolean list;

    @Option(names = "--json", description = "Print every object as JSON.")
    private boolean json;

    @Option(names = "--export", paramLabel = "OUT.csv", description = "Write the objects in the official layout.")
    private @Nullable Path export;

    @Mixin
    private final CatalogueOptions options = new CatalogueOptions();

    @Override
    public Integer call() throws IOException {
        if (date == null && options.hasWeather()) {
            throw new InputException("--space-weather serves only a prediction. Add --at DATE, or leave it out");
        }
        Optional<Double> epochMjd2000 = Optional.ofNullable(date).map(text -> LegCommand.epoch("--at", text));
        CatalogueReading reading =
                options.filtered(options.joined(options.read(files))).finished();
        Optional<Prediction> prediction = epochMjd2000.map(epoch -> Prediction.of(reading, epoch, options));
        if (export != null) {
            export(prediction.map(Prediction::reading).orElse(reading).catalogue(), export);
        }
        CatalogueView view = prediction
                .map(predicted -> CatalogueView.of(predicted, options.hasObjects()))
                .orElseGet(() -> CatalogueView.of(reading, options.hasObjects()));
        if (json) {
            output.results().println(Json.pretty(view));
        } else {
            print(view, output.results());
        }
        return ExitCode.OK;
    }

    private void export(Catalogue catalogue, Path target) throws IOException {
        for (Path input :
                Stream.concat(files.stream(), options.files().stream()).toList()) {
            if (Files.exists(target) && Files.isSameFile(input, target)) {
                throw new InputException("--export " + target + " would overwrite an input. Name another file");
            }
        }
        Output.write(target, CatalogueWriter.official(catalogue));
        output.note("Wrote " + target);
        if (!catalogue.equals(catalogue.withoutProperties())) {
            output.note("That layout has no place for masses or drag. Plan real missions from the original files");
        }
    }

    private void print(CatalogueView view, PrintWriter out) {
        if (list) {
            objects(view).print(out);
            out.println();
        }
        if (!view.setAside().isEmpty()) {
            Table table = new Table("id", "<name", "<set aside because");
            view.setAside()
                    .forEach(object -> table.add(object.id() < 0 ? "?" : object.id(), object.name(), object.reason()));
            table.print(out);
            out.println();
        }
        if (view.count() > 0) {
            ranges(view).print(out);
            out.println();
        }
        view.notes().forEach(out::println);
        out.println(view.count() + (view.count() == 1 ? " object (" : " objects (") + view.format() + "), "
                + view.setAside().size() + " set aside, hash " + view.hash());
    }

    private static Table objects(CatalogueView view) {
        Table table = new Table(
                "id",
                "<name",
                "<epoch",
                "altitude km",
                "e",
                "i deg",
                "node deg",
                "node deg/day",
                "mass kg",
                "<type",
                "<status",
                "<owner");
        for (ObjectView object : view.objects()) {
            table.add(
                    object.id(),
                    object.name(),
                    Epochs.toDate(object.epochMjd2000()),
                    fixed(object.altitudeKm(), 1),
                    fixed(object.eccentricity(), 5),
                    fixed(object.inclinationDeg(), 3),
                    fixed(Math.toDegrees(object.nodeRad()), 3),
                    fixed(object.nodeRateDegPerDay(), 4),
                    Optional.ofNullable(object.massKg())
                            .map(massKg -> fixed(massKg, 0))
                            .or(() -> Optional.ofNullable(object.assumedMassKg())
                                    .map(massKg -> "assumed " + fixed(massKg, 0)))
                            .orElse(""),
                    Objects.requireNonNullElse(object.type(), ""),
                    Objects.requireNonNullElse(object.status(), ""),
                    Objects.requireNonNullElse(object.owner(), ""));
        }
        return table;
    }

    private static Table ranges(CatalogueView view) {
        Table table = new Table("<", "least", "median", "most");
        table.add(range(view, "epoch", ObjectView::epochMjd2000, Epochs::toDate));
        table.add(range(view, "altitude, km", ObjectView::altitudeKm, value -> fixed(value, 1)));
        table.add(range(view, "eccentricity", ObjectView::eccentricity, value -> fixed(value, 5)));
        table.add(range(view, "inclination, deg", ObjectView::inclinationDeg, value -> fixed(value, 3)));
        table.add(range(view, "node drift, deg/day", ObjectView::nodeRateDegPerDay, value -> fixed(value, 4)));
        return table;
    }

    private static Object[] range(
            CatalogueView view, String label, ToDoubleFunction<ObjectView> quantity, DoubleFunction<String> text) {
        double[] values = view.objects().stream().mapToDouble(quantity).sorted().toArray();
        int last = values.length - 1;
        double median = (values[last / 2] + values[(last + 1) / 2]) / 2;
        return new Object[] {label, text.apply(values[0]), text.apply(median), text.apply(values[last])};
    }
}
