package kessler.cli.offline;

import static kessler.cli.shell.Table.fixed;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Json;
import kessler.cli.shell.Table;
import kessler.messages.view.BurnView;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Flies one leg. */
@Command(name = "leg", description = "Finds and validates the trajectory from one debris to another.")
public final class LegCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Option(
            names = "--from",
            required = true,
            paramLabel = "ID",
            converter = IdConverter.class,
            description = "The debris to leave.")
    private int fromId;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "ID",
            converter = IdConverter.class,
            description = "The debris to meet.")
    private int toId;

    @Option(names = "--depart", required = true, paramLabel = "T", description = "MJD2000, or a UTC date and time.")
    private String departure = "";

    @Option(names = "--arrive", required = true, paramLabel = "T", description = "MJD2000, or a UTC date and time.")
    private String arrival = "";

    @Option(names = "--slack", paramLabel = "DAYS", description = "How far each epoch may move (default: 0).")
    private double slackDays;

    @Option(names = "--out", paramLabel = "MISSION_FILE", description = "Write the leg as a two-debris mission.")
    private @Nullable Path missionFile;

    @Option(names = "--json", description = "Print the leg as JSON.")
    private boolean json;

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Override
    public Integer call() throws IOException {
        Rules rules = problem.rules();
        LegRequest request = new LegRequest(
                problem.debris(fromId), problem.debris(toId), epoch("--depart", departure), epoch("--arrive", arrival));
        LegAttempt attempt = new LegPilot(problem.catalogue(), rules, slackDays).fly(request);
        LegView view = LegView.of(request, attempt);
        if (json) {
            output.results().println(Json.pretty(view));
        }
        if (!(attempt instanceof LegAttempt.Valid valid)) {
            throw new CommandFailure("the leg from " + fromId + " to " + toId + " was not flown: " + view.reason());
        }
        if (!json) {
            print(view, output.results());
        }
        if (missionFile != null) {
            Output.write(missionFile, MissionFile.write(valid.mission()));
        }
        return ExitCode.OK;
    }

    static double epoch(String option, String text) {
        try {
            return Epochs.parseTyped(text);
        } catch (InputException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }

    /** Rounding first keeps a tiny negative part from showing as -0.000. */
    private static String part(double speedMps) {
        return fixed(Math.round(speedMps * 1000) / 1000.0, 3);
    }

    private static void print(LegView view, PrintWriter out) {
        Table table = new Table("<UTC", "MJD2000", "Δv m/s", "radial", "along-track", "cross-track");
        for (BurnView burn : view.burns()) {
            table.add(
                    burn.utc(),
                    fixed(burn.epochMjd2000(), 6),
                    fixed(burn.deltaVMps(), 3),
                    part(burn.radialMps()),
                    part(burn.alongTrackMps()),
                    part(burn.crossTrackMps()));
        }
        if (!view.burns().isEmpty()) {
            table.print(out);
            out.println();
        }
        Mission.Budget budget = view.budgetMps();
        if (budget != null) {
            out.println("The leg's lowest perigee is " + fixed(Objects.requireNonNull(view.lowestAltitudeKm()), 0)
                    + " km. As a mission from launch to disposal it takes " + fixed(budget.totalMps(), 1)
                    + " m/s, of which "
                    + fixed(budget.drag(), 1) + " is drag and " + fixed(budget.margin(), 1) + " margin.");
        }
        out.println("FLOWN from=" + view.from() + " to=" + view.to() + " days="
                + fixed(view.arrivalMjd2000() - view.departureMjd2000(), 3) + " dv="
                + fixed(Objects.requireNonNull(view.deltaVMps()), 3));
    }
}
