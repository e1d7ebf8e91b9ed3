package kessler.cli.offline;

import static kessler.cli.shell.Table.fixed;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import kessler.cli.shell.DirectoryLock;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Json;
import kessler.cli.shell.Table;
import kessler.orbits.InputException;
import kessler.orbits.Model;
import kessler.orbits.files.MissionFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Flies a table of legs, one after another on one core. */
@Command(name = "legs", description = "Flies and validates every leg in a table.")
public final class LegsCommand implements Callable<Integer> {
    private static final int LEGS_PER_NOTE = 25;

    @Mixin
    private final Output output = new Output();

    @Parameters(paramLabel = "LEGS.csv", description = "A table with from, to, departure_mjd2000 and arrival_mjd2000.")
    private Path legsFile = Path.of("");

    @Option(names = "--slack", paramLabel = "DAYS", description = "How far each epoch may move (default: 0).")
    private double slackDays;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write leg 1 as DIR/mission-001.txt or .json, and so on.")
    private @Nullable Path folder;

    @Option(names = "--json", description = "Print the legs and the totals as JSON.")
    private boolean json;

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    /** The Δv is that of the legs flown; the time is the optimiser's, over all legs. */
    record Totals(int asked, int flown, double deltaVMps, double secondsPerLeg, List<LegView> legs) {
        static Totals of(List<LegView> legs) {
            return new Totals(
                    legs.size(),
                    (int) legs.stream().filter(LegView::flown).count(),
                    legs.stream()
                            .mapToDouble(leg -> Objects.requireNonNullElse(leg.deltaVMps(), 0.0))
                            .sum(),
                    legs.stream().mapToDouble(LegView::seconds).average().orElse(0),
                    legs);
        }
    }

    @Override
    public Integer call() throws IOException {
        Map<Integer, LegRequest> requests = LegsFile.read(legsFile, problem::debris);
        LegPilot pilot = new LegPilot(problem.catalogue(), problem.rules(), slackDays);
        Totals totals;
        if (folder == null) {
            totals = flyAll(pilot, requests, null);
        } else {
            try (DirectoryLock lock = DirectoryLock.take(folder)) {
                totals = flyAll(pilot, requests, lock.directory());
            }
        }
        if (json) {
            output.results().println(Json.pretty(totals));
        } else {
            print(totals, output.results());
        }
        return totals.flown() == totals.asked() ? ExitCode.OK : ExitCode.INVALID;
    }

    private Totals flyAll(LegPilot pilot, Map<Integer, LegRequest> requests, @Nullable Path out) throws IOException {
        List<LegView> legs = new ArrayList<>();
        for (Map.Entry<Integer, LegRequest> row : requests.entrySet()) {
            LegAttempt attempt = fly(pilot, row.getValue(), row.getKey());
            legs.add(LegView.of(row.getValue(), attempt));
            if (out != null) {
                save(attempt, out, legs.size());
            }
            if (legs.size() % LEGS_PER_NOTE == 0) {
                output.note(legs.size() + " of " + requests.size() + " legs");
            }
        }
        if (out != null) {
            missionFiles(out, legs.size() + 1).stream()
                    .filter(Files::exists)
                    .forEach(file -> output.note(file + " and any after it are not from this run"));
        }
        return Totals.of(legs);
    }

    private LegAttempt fly(LegPilot pilot, LegRequest request, int line) {
        try {
            return pilot.fly(request);
        } catch (InputException e) {
            throw new InputException(legsFile + " line " + line + ": " + e.getMessage(), e);
        }
    }

    /** A file that an earlier run left under a failed leg's name would pass for its result. */
    private static void save(LegAttempt attempt, Path out, int number) throws IOException {
        List<Path> files = missionFiles(out, number);
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
        if (attempt instanceof LegAttempt.Valid valid) {
            Output.write(files.get(valid.mission().model() == Model.EARTH ? 1 : 0), MissionFile.write(valid.mission()));
        }
    }

    /** The leg's file under GTOC9's rules, and under the earth model. */
    private static List<Path> missionFiles(Path out, int number) {
        String stem = String.format(Locale.ROOT, "mission-%03d", number);
        return List.of(out.resolve(stem + ".txt"), out.resolve(stem + ".json"));
    }

    private static void print(Totals totals, PrintWriter out) {
        Table table = new Table("leg", "from", "to", "departure", "arrival", "burns", "Δv m/s", "<");
        int number = 0;
        for (LegView leg : totals.legs()) {
            Double deltaVMps = leg.deltaVMps();
            table.add(
                    ++number,
                    leg.from(),
                    leg.to(),
                    fixed(leg.departureMjd2000(), 4),
                    fixed(leg.arrivalMjd2000(), 4),
                    leg.burns().size(),
                    deltaVMps == null ? "not flown" : fixed(deltaVMps, 1),
                    Objects.requireNonNullElse(leg.reason(), ""));
        }
        table.print(out);
        out.println();
        out.println("flown=" + totals.flown() + "/" + totals.asked() + " dv=" + fixed(totals.deltaVMps(), 1)
                + " seconds_per_leg=" + fixed(totals.secondsPerLeg(), 4));
    }
}
