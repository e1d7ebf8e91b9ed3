package kessler.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kessler.cli.Kessler;
import kessler.cli.client.BestPlan;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Json;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.PlanRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputDirectoryTest {
    private final StringWriter notes = new StringWriter();

    @TempDir
    Path directory;

    @Test
    void shorterCampaignLeavesNoMissionOfTheEarlierOne() throws IOException {
        Files.writeString(directory.resolve("notes.txt"), "mine");
        write("mission-01.txt", "mission-02.txt");

        write("mission-01.txt");

        assertThat(directory.toFile().list())
                .contains("campaign.json", "catalogue.csv", "rules.yaml", "mission-01.txt", "notes.txt")
                .doesNotContain("mission-02.txt");
        assertThat(notes.toString()).isEmpty();
    }

    @Test
    void usersOwnMissionFilesAreSetAside() throws IOException {
        Files.writeString(directory.resolve("mission-01.txt"), "mine");

        write("mission-01.txt");

        Path aside = Path.of(notes.toString().strip().replaceFirst(".* are now in ", ""));
        assertThat(aside.resolve("mission-01.txt")).hasContent("mine");
        assertThat(directory.resolve("mission-01.txt")).hasContent("planned");
    }

    @Test
    void usersOwnRulesAreNotOverwritten() throws IOException {
        Files.writeString(directory.resolve("rules.yaml"), "mine");

        assertThatThrownBy(() -> OutputDirectory.claim(directory))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("would be overwritten");
        assertThat(directory.toFile().list()).containsExactly("rules.yaml");
    }

    @ParameterizedTest
    @CsvSource({"plan, results", "sweep --vary isp=300, results", "sweep --vary isp=300, results/isp-300"})
    void secondCommandOnOneDirectoryIsRefused(String command, String taken) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
        arguments.addAll(List.of("--out", directory.resolve("results").toString()));
        OutputDirectory first = OutputDirectory.claim(directory.resolve(taken));

        int exitCode = Kessler.run(new PrintWriter(notes), new PrintWriter(notes), arguments.toArray(String[]::new));
        first.close();

        assertThat(notes.toString()).contains(taken + " is in use by another kessler command");
        assertThat(exitCode).isEqualTo(ExitCode.USAGE);
        assertThat(directory).isEmptyDirectory();
    }

    private void write(String... missionFiles) throws IOException {
        List<Map<String, String>> missions =
                Stream.of(missionFiles).map(file -> Map.of("file", file)).toList();
        String json = Json.pretty(Map.of("formatVersion", 1, "missions", missions));
        Map<String, String> files = new HashMap<>(Map.of(BestPlan.CAMPAIGN_FILE, json));
        Stream.of(missionFiles).forEach(file -> files.put(file, "planned"));
        try (OutputDirectory output = OutputDirectory.claim(directory)) {
            output.write(
                    PlanRequest.of(CatalogueGenerator.generate(3, 1), Rules.KESSLER)
                            .build(),
                    new BestPlan(BestPlan.parseCampaign(json).orElseThrow(), files),
                    new PrintWriter(notes, true));
        }
    }
}
