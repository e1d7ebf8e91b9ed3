package kessler.cli.offline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kessler.cli.offline.Spreadsheet.Cell;
import kessler.cli.plan.TwoStages;
import kessler.cli.shell.FileTrees;
import kessler.cli.shell.Json;
import kessler.exports.tables.Tables;
import kessler.messages.view.CampaignView;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.testing.stack.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables of a plan that the last release saved, which has a launch and a servicer in orbit. */
class WorkbookTest {
    private static final Path SAVED = Cli.root().resolve("tests/release/903554a/plans/in-orbit");
    private static final String AWKWARD_NAME = "=1+1 <b>&_x0041_|é;";

    @TempDir
    static Path folder;

    private static JsonNode campaign;

    @BeforeAll
    static void export() throws IOException {
        copyPlan(folder);
        Path catalogue = folder.resolve("catalogue.csv");
        Files.writeString(catalogue, Files.readString(catalogue).replaceAll("STAGE . R/B", AWKWARD_NAME));
        campaign = Json.read(Files.readString(folder.resolve("campaign.json")), JsonNode.class)
                .orElseThrow();

        Run run = Run.of("export", "--format", "xlsx,csv", folder);

        assertThat(run.exitCode()).as(run.err()).isZero();
    }

    @Test
    void libreOfficeWorksOutTheTotalsOfTheCampaignAndOfASweep(@TempDir Path scratch) throws Exception {
        CampaignView twoStages = CampaignView.of(TwoStages.CATALOGUE, TwoStages.RULES, List.of(TwoStages.MISSION));
        Tables sweep = Tables.ofSweep(RuleKey.MAX_LAUNCHES);
        sweep.add(withLaunches(1), "finished", Optional.of(twoStages));
        sweep.add(withLaunches(2), "failed", Optional.empty());
        sweep.add(
                withLaunches(3),
                "stopped",
                Optional.of(CampaignView.of(TwoStages.CATALOGUE, TwoStages.RULES, List.of())));
        sweep.add(withLaunches(4), "finished", Optional.of(twoStages));
        Path swept = Files.write(
                scratch.resolve("sweep.xlsx"), sweep.workbook().content().get());

        List<Spreadsheet> opened = Spreadsheet.open(scratch, folder.resolve("campaign.xlsx"), swept);

        assertTotals(opened.get(0));
        assertKinds(opened.get(0));
        assertThat(opened.get(1).column("Summary", "Removed"))
                .extracting(Cell::value)
                .containsExactly("2", "", "0", "2");
        Cell lastSpent = opened.get(1).column("Summary", "Spent (MEUR)").get(3);
        assertFormula(lastSpent, twoStages.spentMeur());
        assertThat(lastSpent.formula()).contains("Costs.K3");
        assertThat(opened.get(1).column("Removals", "Max launches"))
                .extracting(Cell::value)
                .containsExactly("1", "1", "4", "4");
    }

    private static void assertTotals(Spreadsheet book) {
        Map.of(
                        "Launches", "launches",
                        "Removed", "removed",
                        "Removed (kg)", "removedKg",
                        "Δv (m/s)", "deltaVMps",
                        "Spent (MEUR)", "spentMeur",
                        "Cost (MEUR)", "costMeur")
                .forEach((label, member) -> assertFormula(
                        book.beside("Summary", label), campaign.required(member).asDouble()));
        assertEachMissionAndTotal(book.column("Δv budgets", "Δv (m/s)"), "deltaVMps");
        assertEachMissionAndTotal(book.column("Masses", "Total (kg)"), "launchMassKg");
        assertEachMissionAndTotal(book.column("Costs", "Total (MEUR)"), "costMeur");
    }

    private static void assertEachMissionAndTotal(List<Cell> column, String member) {
        double first = campaign.requiredAt("/missions/0/" + member).asDouble();
        double second = campaign.requiredAt("/missions/1/" + member).asDouble();
        assertThat(column).hasSize(3);
        assertFormula(column.get(0), first);
        assertFormula(column.get(1), second);
        assertFormula(column.get(2), first + second);
    }

    private static void assertFormula(Cell cell, double result) {
        assertThat(cell.formula()).containsPattern("SUM|COUNT");
        assertThat(cell.number()).as(cell.formula()).isCloseTo(result, within(1e-6));
    }

    private static void assertKinds(Spreadsheet book) {
        assertThat(book.sheets().keySet())
                .containsExactly(
                        "Summary",
                        "Removals",
                        "Disposal",
                        "Δv budgets",
                        "Masses",
                        "Costs",
                        "Front",
                        "Legs",
                        "Assumptions",
                        "Rules");
        assertThat(book.column("Removals", "Name").get(0)).isEqualTo(new Cell("string", AWKWARD_NAME, ""));
        assertThat(book.column("Removals", "Mass (kg)").get(0).type()).isEqualTo("float");
        Cell arrival = book.column("Removals", "Arrival (UTC)").get(0);
        assertThat(arrival.type()).isEqualTo("date");
        assertThat(LocalDateTime.parse(arrival.value().contains("T") ? arrival.value() : arrival.value() + "T00:00"))
                .isCloseTo(
                        OffsetDateTime.parse(campaign.at("/missions/0/visits/0/arrivalUtc")
                                        .asText())
                                .toLocalDateTime(),
                        within(1, ChronoUnit.SECONDS));
    }

    @Test
    void headingsStayInViewAndTotalsShowWhereNothingIsWorkedOut() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("campaign.xlsx"))) {
            assertThat(Files.readString(zip.getPath("xl/worksheets/sheet2.xml")))
                    .containsPattern("<pane [^>]*ySplit=\"1\"[^>]*state=\"frozen\"")
                    .contains("</f><v>" + campaign.get("removedKg").asDouble() + "</v>");
        }
    }

    @Test
    void csvHasTheSameFiguresAndGuardsNames() throws IOException {
        assertThat(Double.parseDouble(csv("summary").get(0).getField("spent_meur")))
                .isCloseTo(campaign.get("spentMeur").asDouble(), within(1e-9));
        assertThat(csv("removals")).hasSize(campaign.get("removed").asInt());
        assertThat(csv("removals").get(0).getField("name")).isEqualTo("'" + AWKWARD_NAME);
        assertThat(csv("removals").get(0).getField("arrival_utc"))
                .isEqualTo(campaign.at("/missions/0/visits/0/arrivalUtc").asText());
        assertThat(csv("front"))
                .last()
                .satisfies(all -> assertThat(all.getField("missions")).isEqualTo("mission-01.json, mission-02.json"));
    }

    @Test
    void noSweptKeyHasTheNameOfAColumn() {
        assertThat(RuleKey.all()).filteredOn(key -> !key.equals(RuleKey.MODEL)).allSatisfy(key -> {
            Tables sweep = Tables.ofSweep(key);
            sweep.add(TwoStages.RULES, "failed", Optional.empty());
            assertThat(sweep.csv().stream()
                            .map(file -> new String(file.content().get(), UTF_8)))
                    .allSatisfy(table -> assertThat(Stream.of(
                                    table.lines().findFirst().orElseThrow().split(",")))
                            .doesNotHaveDuplicates());
        });
    }

    @Test
    void anInvalidCampaignGetsNoTables(@TempDir Path other) throws IOException {
        copyPlan(other);
        Files.copy(other.resolve("mission-02.json"), other.resolve("mission-03.json"));

        Run run = Run.of("export", "--format", "xlsx", other);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("not valid");
        assertThat(other.resolve("campaign.xlsx")).doesNotExist();
    }

    private static Rules withLaunches(int launches) {
        return TwoStages.RULES.toBuilder().set(RuleKey.MAX_LAUNCHES, launches).build();
    }

    private static void copyPlan(Path target) throws IOException {
        for (Path file : FileTrees.list(SAVED)) {
            Files.copy(file, target.resolve(file.getFileName()));
        }
    }

    private static List<NamedCsvRecord> csv(String table) throws IOException {
        try (var reader = CsvReader.builder().ofNamedCsvRecord(folder.resolve("campaign-" + table + ".csv"))) {
            return reader.stream().toList();
        }
    }
}
