package kessler.cli.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kessler.cli.client.BestPlan;
import kessler.cli.offline.ProblemOptions;
import kessler.cli.shell.DirectoryLock;
import kessler.cli.shell.FileTrees;
import kessler.console.Report;
import kessler.messages.MissionText;
import kessler.messages.view.CampaignView;
import kessler.messages.view.MissionView;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.catalogue.SkyFiles;
import kessler.orbits.files.MissionFile;
import kessler.search.PlanRequest;

/** Where a plan's files go. They replace an earlier plan's, and nothing else is deleted or overwritten. */
final class OutputDirectory implements AutoCloseable {
    private static final List<String> FIXED_NAMES =
            List.of(BestPlan.CAMPAIGN_FILE, "catalogue.csv", "rules.yaml", Report.FILE_NAME);
    private static final List<String> POPULATION_NAMES =
            List.of(ProblemOptions.SAVED_POPULATION, SkyFiles.SOURCES_FILE);

    private final DirectoryLock lock;
    private final Path directory;

    private OutputDirectory(DirectoryLock lock) {
        this.lock = lock;
        directory = lock.directory();
    }

    /**
     * Refuses now, before any time is spent, a directory that could not take the result. No other command can have it
     * until it is closed.
     */
    static OutputDirectory claim(Path directory) throws IOException {
        return claim(directory, false);
    }

    static OutputDirectory claim(Path directory, boolean withPopulation) throws IOException {
        OutputDirectory output = new OutputDirectory(DirectoryLock.take(directory));
        try {
            output.requireNothingInTheWay(withPopulation);
            return output;
        } catch (IOException | RuntimeException refused) {
            output.close();
            throw refused;
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    void write(PlanRequest request, BestPlan best, PrintWriter notes) throws IOException {
        clearMissionFiles(notes);
        for (String name : hasEarlierPopulation() ? POPULATION_NAMES : List.<String>of()) {
            Files.deleteIfExists(directory.resolve(name));
        }
        Files.deleteIfExists(directory.resolve(Report.FILE_NAME));
        // In order of name campaign.json is first. It marks the rest as a plan's, even if they are never all written.
        for (Map.Entry<String, String> file : new TreeMap<>(best.files()).entrySet()) {
            FileTrees.replace(directory.resolve(file.getKey()), file.getValue());
        }
        if (best.files().containsKey("catalogue.csv")) {
            ProblemOptions.saveRules(directory, request.rules());
        } else {
            ProblemOptions.save(directory, request.catalogue(), request.rules());
        }
    }

    void writeReport(BestPlan best, Catalogue catalogue, String catalogueName) throws IOException {
        List<MissionText> missions = best.campaign().missions().stream()
                .map(mission -> new MissionText(mission.file(), best.files().getOrDefault(mission.file(), "")))
                .toList();
        String rules = Files.readString(directory.resolve("rules.yaml"));
        FileTrees.replace(
                directory.resolve(Report.FILE_NAME),
                Report.html(
                        Report.About.of(directory, catalogueName),
                        best.campaign(),
                        catalogue,
                        missions,
                        List.of(),
                        rules));
    }

    private void requireNothingInTheWay(boolean withPopulation) throws IOException {
        List<String> names = new ArrayList<>(earlierPlan().isEmpty() ? FIXED_NAMES : List.of());
        names.addAll(withPopulation && !hasEarlierPopulation() ? POPULATION_NAMES : List.of());
        for (String name : names) {
            if (Files.exists(directory.resolve(name))) {
                throw new InputException(directory.resolve(name) + " is not from an earlier plan, and would be"
                        + " overwritten. Move it, or choose another --out");
            }
        }
    }

    private boolean hasEarlierPopulation() throws IOException {
        return earlierPlan().map(CampaignView::risk).isPresent();
    }

    /** Any mission file that stayed would be read as part of the new campaign. */
    private void clearMissionFiles(PrintWriter notes) throws IOException {
        Set<String> planned = earlierPlan().map(CampaignView::missions).orElse(List.of()).stream()
                .map(MissionView::file)
                .collect(Collectors.toSet());
        List<Path> foreign = new ArrayList<>();
        for (Path file : FileTrees.list(directory)) {
            String name = file.getFileName().toString();
            if (planned.contains(name)) {
                Files.delete(file);
            } else if (MissionFile.isNamedAsOne(name)) {
                foreign.add(file);
            }
        }
        if (!foreign.isEmpty()) {
            Path aside = Files.createTempDirectory(directory, "set-aside-");
            for (Path file : foreign) {
                Files.move(file, aside.resolve(file.getFileName()));
            }
            notes.println("Mission files that no earlier plan wrote are now in " + aside);
        }
    }

    private Optional<CampaignView> earlierPlan() throws IOException {
        Path file = directory.resolve(BestPlan.CAMPAIGN_FILE);
        return Files.isRegularFile(file)
                ? BestPlan.parseCampaign(new String(Files.readAllBytes(file), UTF_8))
                : Optional.empty();
    }
}
