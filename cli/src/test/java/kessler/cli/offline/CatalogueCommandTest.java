package kessler.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueCommandTest {
    @TempDir
    Path folder;

    @Test
    void generatesFiltersAndLists() {
        Path file = folder.resolve("new/cloud.csv");
        Run.of("catalogue", "generate", "--size", 7, "--seed", 3, "--out", file);
        Run shown = Run.of("catalogue", file, "--exclude-ids", "2,5", "--list");

        assertThat(CatalogueReader.read(file).catalogue()).isEqualTo(CatalogueGenerator.generate(7, 3));
        assertThat(shown.out()).contains("its id is excluded", "node deg/day");
        assertThat(shown.lastLine()).startsWith("5 objects (element table), 2 set aside");
    }

    @Test
    void exportsTheObjectsKeptUnderTheirNoradNumbers() {
        Path export = folder.resolve("bodies.csv");
        Run run = Run.of(
                "catalogue", Shared.file("data/catalogues/visual.txt"), "--name", "R/B", "--json", "--export", export);

        assertThat(run.json().get("count").asInt()).isEqualTo(92);
        assertThat(run.json().get("setAside")).hasSize(59);
        assertThat(run.json().at("/objects/0/name").asText()).isEqualTo("THOR AGENA D R/B");
        assertThat(CatalogueReader.read(export).catalogue().get(733).elements().semiMajorAxisM())
                .isEqualTo(run.json().at("/objects/0/semiMajorAxisM").asDouble());
    }

    @Test
    void neverExportsOverItsInput() {
        Path file = folder.resolve("cloud.csv");
        Run.of("catalogue", "generate", "--out", file);

        assertThat(Run.of("catalogue", file, "--ids", 1, "--export", file).exitCode())
                .isEqualTo(2);
        assertThat(CatalogueReader.read(file).catalogue()).isEqualTo(CatalogueGenerator.builtIn());
    }

    @Test
    void printsRulesWithTheirComments() {
        assertThat(Run.of("rules", "dry-run").out()).contains("specific impulse.\nisp_s: 492\n", "# max_launches: 3");
        assertThat(Run.of("rules", "dryrun").err()).contains("neither a preset nor a file");
    }
}
