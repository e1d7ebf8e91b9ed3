package kessler.cli.offline;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Json;
import kessler.cli.shell.Table;
import kessler.messages.view.CampaignView;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.orbits.files.MissionFile;
import kessler.scenario.Costs;
import kessler.scoring.MissionReport;
import kessler.scoring.Validator;
import kessler.search.CampaignPlanner;
import kessler.search.LocalWorkers;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds, flies and validates one long mission. */
@Command(name = "beam", description = "Finds, flies and validates the longest mission from a debris and a date.")
public final class BeamCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Option(
            names = "--from",
            paramLabel = "ID",
            converter = IdConverter.class,
            description = "The first debris (default: the best of many).")
    private @Nullable Integer fromId;

    @Option(
            names = "--date",
            paramLabel = "T",
            description = "The earliest launch, as MJD2000 or a UTC date (default: the start of the window).")
    private @Nullable String date;

    @Option(names = "--width", paramLabel = "N", description = "The width of the beam (default: 100).")
    private @Nullable Integer width;

    @Option(names = "--param", paramLabel = "KEY=VALUE", description = "A parameter of the strategy. May be repeated.")
    private Map<String, Double> parameters = new LinkedHashMap<>();

    @Option(names = "--out", paramLabel = "MISSION_FILE", description = "Write the mission.")
    private @Nullable Path missionFile;

    @Option(names = "--json", description = "Print the mission as JSON, in the form of a plan's campaign.json.")
    private boolean json;

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Override
    public Integer call() throws IOException {
        Catalogue catalogue = problem.catalogue();
        Rules rules = narrowed(problem.rules().datedFor(catalogue));
        if (width != null) {
            parameters.put("width", width.doubleValue());
        }
        PlanRequest request = PlanRequest.of(catalogue, rules)
                .strategy("beam")
                .parameters(parameters)
                .stepLimit(1)
                .build();
        Mission mission = plan(request).stream()
                .filter(flown -> !rules.fixedMissions().contains(flown))
                .findFirst()
                .orElseThrow(() -> new CommandFailure(
                        "no mission that is worth its launch could be flown. Try another debris or an earlier date"));
        MissionReport report = new Validator(catalogue, rules).check(MissionFile.name(1, mission), mission);
        if (!report.valid()) {
            throw new CommandFailure(
                    "the mission is not valid: " + report.failures().get(0).describe());
        }
        if (missionFile != null) {
            Output.write(missionFile, MissionFile.write(mission));
        }
        if (json) {
            output.results().println(Json.pretty(CampaignView.of(catalogue, rules, List.of(mission))));
        } else {
            print(mission, catalogue, rules);
        }
        return ExitCode.OK;
    }

    private static List<Mission> plan(PlanRequest request) {
        int threads = Runtime.getRuntime().availableProcessors();
        try (LocalWorkers workers = new LocalWorkers(request.catalogue(), request.rules(), threads)) {
            return CampaignPlanner.plan(request, workers, new PlanObserver() {}).missions();
        }
    }

    /** The strategy starts at the start of the window, and at a debris that must be removed. */
    private Rules narrowed(Rules rules) {
        Rules.Builder narrowed = rules.toBuilder().mustRemove(Set.of());
        if (fromId != null) {
            int id = problem.debris(fromId).id();
            if (rules.mustNotRemove().contains(id)
                    || rules.fixedMissions().stream()
                            .anyMatch(fixed -> fixed.itinerary().debrisIds().contains(id))) {
                throw new InputException("--from " + id
                        + ": the rules forbid this debris, or a fixed mission removes it. Choose another");
            }
            narrowed.mustRemove(Set.of(id));
        }
        if (date != null) {
            double mjd2000 = LegCommand.epoch("--date", date);
            double latestMjd2000 = rules.windowEndMjd2000() - rules.minStayDays();
            if (mjd2000 < rules.windowStartMjd2000() || mjd2000 >= latestMjd2000) {
                throw new InputException("--date " + date
                        + " leaves no stay inside the rules' window. Give a date from "
                        + Epochs.toDate(rules.windowStartMjd2000()) + " to before " + Epochs.toDate(latestMjd2000));
            }
            startAt(mjd2000, rules, narrowed);
        }
        return narrowed.build();
    }

    /** A fixed mission that starts sooner would fall outside the window. It leaves only its objects and its days taken. */
    private static void startAt(double mjd2000, Rules rules, Rules.Builder narrowed) {
        Set<Integer> forbidden = new HashSet<>(rules.mustNotRemove());
        List<Mission> later = new ArrayList<>();
        double startMjd2000 = mjd2000;
        for (Mission fixed : rules.fixedMissions().stream()
                .sorted(Comparator.comparingDouble(Mission::startMjd2000))
                .toList()) {
            if (fixed.startMjd2000() >= startMjd2000) {
                later.add(fixed);
                continue;
            }
            forbidden.addAll(fixed.itinerary().debrisIds());
            if (rules.concurrentMissions() == 1) {
                startMjd2000 = Math.max(startMjd2000, fixed.endMjd2000() + rules.missionGapDays());
            }
        }
        narrowed.windowStartMjd2000(startMjd2000).fixedMissions(later).mustNotRemove(forbidden);
    }

    private void print(Mission mission, Catalogue catalogue, Rules rules) {
        Table table = new Table("debris", "<name", "<arrival", "<departure", "Δv to it, m/s");
        List<Visit> visits = mission.itinerary().visits();
        List<Double> legsMps = mission.legDeltaVsMps();
        for (int stop = 0; stop < visits.size(); stop++) {
            Visit visit = visits.get(stop);
            table.add(
                    visit.debrisId(),
                    catalogue.get(visit.debrisId()).name(),
                    Epochs.toDate(visit.arrivalMjd2000()),
                    Epochs.toDate(visit.departureMjd2000()),
                    stop == 0 ? "" : Table.fixed(legsMps.get(stop - 1), 1));
        }
        PrintWriter out = output.results();
        table.print(out);
        out.println();
        out.println("FLOWN removed=" + visits.size() + " dv=" + Table.fixed(mission.deltaVMps(), 1) + " mass="
                + Table.fixed(mission.launchMassKg(), 1) + " cost="
                + Table.fixed(Costs.of(rules, mission).totalMeur(), 4));
    }
}
