package kessler.cli.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import kessler.exports.Csv;
import kessler.exports.tables.Tables;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.scenario.Candidates;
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
                    "Any key of the rules that holds one value, or isp, propellant, launches, dry-mass, kit-mass or budget, with "
                            + "values: dv_margin=5%%,10%%,20%%, launches=1:4:1 or removal=kit,tow.")
    private String vary = "";

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OrderOption order = new OrderOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Where sweep.csv, sweep.svg, sweep.xlsx and a directory for each value go (default: ${DEFAULT-VALUE}).")
    private Path directory = Path.of("out", "sweep");

    @Mixin
    private final ServerOptions server = new ServerOptions();

    private record Point(Variation.Value value, String name, PlanRequest request) {}

    @Override
    public Integer call() throws IOException {
        Variation variation = Variation.parse(vary);
        Rules rules = order.applied(limits.applied(problem.undatedRules()), problem.catalogue());
        List<Point> points = variation.values().stream()
                .map(value -> point(variation, value, rules))
                .toList();
        List<OutputDirectory> outputs = new ArrayList<>();
        try (DirectoryLock lock = DirectoryLock.take(directory)) {
            try {
                for (Point point : points) {
                    outputs.add(OutputDirectory.claim(
                            lock.directory().resolve(point.name()),
                            problem.population(List.of()).isPresent()));
                }
                return sweep(variation, rules, points, outputs);
            } finally {
                for (OutputDirectory output : outputs) {
                    output.close();
                }
            }
        }
    }

    /** Checks the value as the planner will, so that a mistake starts no stack. */
    private Point point(Variation variation, Variation.Value value, Rules rules) {
        try {
            PlanRequest request = search.request(
                            problem.catalogue(), variation.swept().applied(rules, value.text()))
                    .build();
            if (problem.population(List.of()).isEmpty() || problem.catalogue().size() <= Candidates.KEPT_WHOLE) {
                CampaignPlanner.check(request);
            }
            return new Point(value, variation.name(value), request);
        } catch (InputException refused) {
            throw new InputException(Terminal.plain(variation.name(value)) + ": " + refused.getMessage(), refused);
        }
    }

    private int sweep(Variation variation, Rules rules, List<Point> points, List<OutputDirectory> outputs)
            throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        List<SweepRow> rows = new ArrayList<>();
        List<List<String>> cells = new ArrayList<>(List.of(SweepRow.headings(variation.column(), rules.isEarth())));
        Tables tables = Tables.ofSweep(variation.swept().key());
        boolean allValid = true;
        try (Connection connection = server.connect(err)) {
            PlannerClient client = connection.client();
            String name = problem.catalogueName(List.of());
            Optional<String> population =
                    problem.population(List.of()).map(whole -> client.upload(problem.catalogue(), whole, name));
            if (population.isEmpty()) {
                client.upload(problem.catalogue(), name);
            }
            List<String> values =
                    variation.values().stream().map(Variation.Value::text).toList();
            try (PlannerClient.Sweep sweep = client.sweep(
                    points.get(0).request(),
                    rules,
                    population,
                    variation.swept().key(),
                    values)) {
                for (int index = 0; index < points.size() && !StopSignal.requested(); index++) {
                    Point point = points.get(index);
                    err.println("Plan " + (index + 1) + " of " + points.size() + ": " + point.name());
                    PlanRun run = PlanRun.follow(client, sweep.plans().get(index), point.request(), err);
                    if (run.best().isPresent()) {
                        outputs.get(index).write(point.request(), run.best().get(), err);
                    }
                    run.trouble().ifPresent(trouble -> err.println(point.name() + ": " + Terminal.plain(trouble)));
                    allValid &= run.trouble().isEmpty();
                    rows.add(new SweepRow(
                            point.value(),
                            run.best().map(BestPlan::campaign),
                            run.status().state()));
                    cells.add(rows.get(index).cells(rules.isEarth()));
                    FileTrees.replace(directory.resolve("sweep.csv"), Csv.of(cells));
                    FileTrees.replace(directory.resolve("sweep.svg"), SweepChart.of(variation.column(), rows));
                    tables.add(
                            point.request().rules(),
                            run.status().state(),
                            rows.get(index).campaign());
                    FileTrees.replace(
                            directory.resolve(tables.workbook().name()),
                            tables.workbook().content().get());
                }
            }
        }
        Table table = new Table(cells.get(0).toArray(String[]::new));
        cells.stream().skip(1).forEach(row -> table.add(row.toArray()));
        table.print(spec.commandLine().getOut());
        err.println("sweep.csv, sweep.svg, sweep.xlsx and the campaigns are in " + directory);
        return allValid && !rows.isEmpty() ? ExitCode.OK : ExitCode.INVALID;
    }
}
