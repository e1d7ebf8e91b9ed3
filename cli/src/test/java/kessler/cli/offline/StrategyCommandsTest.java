package kessler.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Mission;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.files.MissionFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** {@code kessler beam} and {@code kessler compare}, on four objects in nearly one plane. */
class StrategyCommandsTest {
    @TempDir
    Path folder;

    private Path catalogue;

    @BeforeEach
    void writeCatalogue() throws IOException {
        Catalogue cluster = Catalogue.of(IntStream.range(0, 4)
                .mapToObj(id -> new Debris(
                        id, "", new Elements(23467, 7.1e6 + 4e3 * id, 1e-3, 1.715, 1 + 2e-3 * id, id, 2.0 * id)))
                .toList());
        catalogue = Files.writeString(folder.resolve("cluster.csv"), CatalogueWriter.official(cluster));
    }

    private Run run(String words, Path out) {
        return Run.of(Stream.concat(Stream.of(words.split(" ", -1)), Stream.of("--catalogue", catalogue, "--out", out))
                .toArray());
    }

    @Test
    void beamWritesAValidMissionFromTheDebrisAndTheDate() {
        Path file = folder.resolve("mission-01.txt");

        Run run = run("beam --from 2 --date 23600 --width 5 --rules dry-run", file);

        assertThat(run.lastLine()).as(run.err()).startsWith("FLOWN removed=4 ");
        Mission mission = MissionFile.read(file);
        assertThat(mission.itinerary().debrisIds()).startsWith(2);
        assertThat(mission.startMjd2000()).isBetween(23600.0, 23630.0);
        assertThat(Run.of("validate", "--catalogue", catalogue, "--rules", "dry-run", file)
                        .exitCode())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"' --estimates-only', 3, estimated, Estimates", "'', 1, flown, flown and validated"})
    void compareSaysInItsTableCsvAndPlotWhatWasFlown(String mode, int seeds, String basis, String sentence)
            throws Exception {
        Run run = run(
                "compare --strategies greedy,incremental-beam:width=3 --rules dry-run --steps 1 --seed 7 --seeds "
                        + seeds + mode,
                folder);

        assertThat(run.lastLine()).as(run.err()).contains(sentence);
        assertThat(run.out()).containsPattern("incremental-beam:width=3 +" + seeds + " +" + seeds + " +1\\.00");
        List<String> csv = Files.readAllLines(folder.resolve("compare.csv"));
        assertThat(csv).hasSize(1 + 2 * seeds);
        assertThat(csv.get(1)).matches("greedy,7," + basis + ",1,4,0,55\\.0000,[\\d.]+,4,.*");
        Document plot = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("compare.svg").toFile());
        assertThat(plot.getDocumentElement().getTextContent()).contains(sentence, "Debris per mission", "greedy");
        assertThat(plot.getElementsByTagName("rect").getLength()).isGreaterThan(2 * 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beam --from 9 | 9",
                "beam --date 2030-01-01 | Give a date from 2064-04-01",
                "beam --width 0 | from 1 to 1000",
                "compare --strategies greedy,bogus | no strategy called 'bogus'",
                "compare --strategies greedy:width=3 | has no parameter 'width'",
                "compare --strategies hybrid:first=<b> | NAME:KEY=NUMBER",
                "compare --strategies hybrid:first=1:first=2 | twice",
                "compare --strategies greedy --seeds 0 | Give 1 to",
                "compare --strategies greedy --steps 1 --time 5s | Give one of them"
            })
    void refusesBadInputBeforeItWritesAnything(String words, String message) {
        Run run = run(words, folder.resolve("out"));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
