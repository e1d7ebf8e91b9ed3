package kessler.cli.offline;

import static kessler.cli.shell.Table.fixed;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Json;
import kessler.cli.shell.Table;
import kessler.cli.shell.Terminal;
import kessler.orbits.InputException;
import kessler.risk.Ranking;
import kessler.risk.RiskReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Ranks objects by collision risk. */
@Command(
        name = "risk",
        description = {
            "Ranks objects by the fragment-years that their collisions are expected to cause, and says why each is high.",
            "The filters choose the objects that are listed. All the objects of the files remain their partners."
        })
public final class RiskCommand implements Callable<Integer> {
    private static final int USUAL_ROWS = 30;
    private static final int EXPLAINED = 5;

    @Mixin
    private final Output output = new Output();

    @Option(names = "--top", paramLabel = "N", description = "List only so many (default: 30, or all as JSON).")
    private @Nullable Integer top;

    @Option(names = "--json", description = "Print the ranking as JSON.")
    private boolean json;

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Override
    public Integer call() {
        if (top != null && top < 0) {
            throw new InputException("--top is " + top + ". Give 0 or more");
        }
        ProblemOptions.Survey survey = problem.survey();
        RiskReport report = new Ranking(survey.population(), survey.outlook())
                .report(survey.subjects())
                .page(0, top != null ? top : json ? Integer.MAX_VALUE : USUAL_ROWS);
        report.basis().warnings().forEach(warning -> output.note("Warning: " + warning));
        if (json) {
            output.results().println(Json.pretty(report));
        } else {
            print(report, output.results());
        }
        return ExitCode.OK;
    }

    private static void print(RiskReport report, PrintWriter out) {
        Table table = new Table(
                "rank",
                "id",
                "<name",
                "fragment-years",
                "collisions/yr",
                "passes/yr",
                "mass kg",
                "perigee km",
                "apogee km",
                "i deg");
        int rank = 0;
        for (RiskReport.ObjectRisk object : report.objects()) {
            Double fragmentYears = object.fragmentYears();
            Double collisions = object.collisionsPerYear();
            table.add(
                    ++rank,
                    object.id(),
                    object.name(),
                    fragmentYears == null ? "" : fixed(fragmentYears, 0),
                    collisions == null ? "" : String.format(Locale.ROOT, "%.1e", collisions),
                    fixed(object.passesPerYear(), 2),
                    (object.massAssumed() ? "assumed " : "") + fixed(object.massKg(), object.massKg() < 10 ? 1 : 0),
                    fixed(object.perigeeKm(), 0),
                    fixed(object.apogeeKm(), 0),
                    fixed(object.inclinationDeg(), 1));
        }
        table.print(out);
        out.println();
        report.objects().stream()
                .limit(EXPLAINED)
                .filter(object -> object.why() != null)
                .forEach(
                        object -> out.println(Terminal.plain(object.id() + " " + object.name() + ": " + object.why())));
        Stream.concat(report.basis().assumptions().stream(), report.basis().sources().stream())
                .forEach(sentence -> out.println("- " + Terminal.plain(sentence)));
        Double total = report.totalFragmentYears();
        out.println(String.format(
                Locale.ROOT,
                "%,d of %,d objects, among %,d dead ones. Passes are those within 1 km of a dead object. %s",
                report.objects().size(),
                report.count(),
                report.basis().deadObjects(),
                total == null
                        ? "There is no figure of risk."
                        : String.format(
                                Locale.ROOT,
                                "The population has %.2f catastrophic collisions a year, and %,.0f fragment-years.",
                                report.catastrophicPerYear(),
                                total)));
    }
}
