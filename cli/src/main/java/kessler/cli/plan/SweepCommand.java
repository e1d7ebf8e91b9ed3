package kessler.cli.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import kessler.cli.client.BestPlan;
import kessler.cli.client.PlannerClient;
import kessler.cli.offline.ProblemOptions;
import kessler.cli.shell.DirectoryLock;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.FileTrees;
import kessler.cli.shell.StopSignal;
import kessler.cli.shell.Table;
import kessler.cli.shell.Terminal;
import kessler.cli.stack.Connection;
import kessler.cli.stack.ServerOptions;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.search.CampaignPlanner;
import kessler.search.PlanRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kessler sweep}. */
@Command(
        name = "sweep",
        description = {
            "Plans one campaign for each value of one parameter, and tabulates and charts what it removes and costs.",
            "--time is for each value. Ctrl-C keeps the rows so far."
        })
public final class SweepCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=VALUES",
            description =
                    "Any numeric key of the rules, or isp, propellant, launches, dry-mass, kit-mass or budget, with "
                            + "values: dv_margin=5%%,10%%,20%% or launches=1:4:1.")
    private String vary = "";

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Mixin
    private final OrderOption order = new OrderOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where sweep.csv, sweep.svg and a directory for each value go (default: ${DEFAULT-VALUE}).")
    private Path directory = Path.of("out", "sweep");

    @Mixin
    private final ServerOptions server = new ServerOptions();

    private record Point(BigDecimal value, String name, PlanRequest request) {}

    @Override
    public Integer call() throws IOException {
        Variation variation = Variation.parse(vary);
        Catalogue catalogue = problem.catalogue();
        List<Point> points = points(variation, catalogue, order.applied(problem.rules(), catalogue));
        Map<String, OutputDirectory> outputs = new HashMap<>();
        try (DirectoryLock lock = DirectoryLock.take(directory)) {
            try {
                for (Point point : points) {
                    if (!outputs.containsKey(point.name())) {
                        outputs.put(
                                point.name(),
                                OutputDirectory.claim(lock.directory().resolve(point.name())));
                    }
                }
                return sweep(variation, catalogue, points, outputs);
            } finally {
                for (OutputDirectory output : outputs.values()) {
                    output.close();
                }
            }
        }
    }

    private int sweep(
            Variation variation, Catalogue catalogue, List<Point> points, Map<String, OutputDirectory> outputs)
            throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Parameter parameter = variation.parameter();
        boolean earth = points.get(0).request().rules().isEarth();
        List<SweepRow> rows = new ArrayList<>();
        boolean allValid = true;
        try (Connection connection = server.connect(err)) {
            connection.client().upload(catalogue, problem.catalogueName(List.of()));
            for (int index = 0; index < points.size() && !StopSignal.requested(); index++) {
                Point point = points.get(index);
                err.println("Plan " + (index + 1) + " of " + points.size() + ": " + point.name());
                PlanRun run = plan(connection.client(), point, Objects.requireNonNull(outputs.get(point.name())), err);
                allValid &= run.trouble().isEmpty();
                rows.add(new SweepRow(
                        point.value(),
                        run.best().map(BestPlan::campaign),
                        run.status().state()));
                write(parameter, rows, earth);
            }
        }
        Table table = new Table(SweepRow.headings(parameter, earth).toArray(String[]::new));
        rows.forEach(row -> table.add(row.cells(parameter, earth).toArray()));
        table.print(spec.commandLine().getOut());
        err.println("sweep.csv, sweep.svg and the campaigns are in " + directory);
        return allValid && !rows.isEmpty() ? ExitCode.OK : ExitCode.INVALID;
    }

    /** Every value is checked before the first is planned. */
    private List<Point> points(Variation variation, Catalogue catalogue, Rules rules) {
        List<Point> points = new ArrayList<>();
        for (BigDecimal value : variation.values()) {
            String name = variation.name(value);
            try {
                PlanRequest request = search.request(catalogue, variation.applied(rules, value))
                        .build();
                CampaignPlanner.check(request);
                points.add(new Point(value, name, request));
            } catch (InputException refused) {
                throw new InputException(name + ": " + refused.getMessage(), refused);
            }
        }
        return points;
    }

    private static PlanRun plan(PlannerClient client, Point point, OutputDirectory output, PrintWriter err)
            throws IOException {
        PlanRun run = PlanRun.of(client, point.request(), err);
        if (run.best().isPresent()) {
            output.write(point.request(), run.best().get(), err);
        }
        run.trouble().ifPresent(trouble -> err.println(point.name() + ": " + Terminal.plain(trouble)));
        return run;
    }

    private void write(Parameter parameter, List<SweepRow> rows, boolean earth) throws IOException {
        StringBuilder csv = new StringBuilder(String.join(",", SweepRow.headings(parameter, earth))).append('\n');
        rows.forEach(
                row -> csv.append(String.join(",", row.cells(parameter, earth))).append('\n'));
        FileTrees.replace(directory.resolve("sweep.csv"), csv.toString());
        FileTrees.replace(directory.resolve("sweep.svg"), SweepChart.of(parameter, rows));
    }
}
