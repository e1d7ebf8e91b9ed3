package kessler.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import kessler.cli.plan.TwoStages;
import kessler.orbits.Epochs;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.files.RulesFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
    @Test
    void anEarthPresetIsDatedFromTheCatalogueOrFromToday(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("stages.csv"), CatalogueWriter.withNames(TwoStages.CATALOGUE));

        assertThat(printed("rules", "chemical", "--catalogue", file))
                .isEqualTo(Rules.CHEMICAL.datedFor(TwoStages.CATALOGUE));
        assertThat(printed("rules", "electric").windowStartMjd2000())
                .isCloseTo(Epochs.parse(LocalDate.now(ZoneOffset.UTC).toString()), within(1.0));
        assertThat(printed("rules", "--catalogue", file)).isEqualTo(Rules.CHEMICAL.datedFor(TwoStages.CATALOGUE));
        assertThat(printed("rules")).isEqualTo(Rules.KESSLER);
    }

    private static Rules printed(Object... arguments) {
        return RulesFile.parse(Run.of(arguments).out(), "printed");
    }
}
