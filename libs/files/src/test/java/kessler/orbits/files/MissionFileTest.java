package kessler.orbits.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import kessler.orbits.Mission;
import kessler.orbits.State;
import kessler.orbits.input.MissionEvent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissionFileTest {
    static final String STAY = "23500,7e6,0,0,0,7500,0,2030,0,0,0,4\n23505,0,7e6,0,-7500,0,0,2000,0,0,0,4\n";

    private final Random random = new Random(3);

    @Test
    void everyNumberReadsBackToTheSameDouble() {
        Mission mission = TwelveColumns.mission(IntStream.range(0, 800)
                .mapToObj(line -> new MissionEvent(
                        number(),
                        new State(vector(), vector()),
                        number(),
                        line % 799 == 0 ? Vector3D.ZERO : vector(),
                        line % 6 < 2 ? line / 6 : MissionEvent.DEEP_SPACE))
                .toList());

        assertThat(MissionFile.parse(MissionFile.write(mission), "m")).isEqualTo(mission);
    }

    @Test
    void passesOverBlankLinesSpacesAndLineEndings() {
        String loose = "\n" + STAY.replace(",", " , ").replace("4\n", "4.0\r\n  \r\n");

        assertThat(MissionFile.parse(loose, "m")).isEqualTo(MissionFile.parse(STAY, "m"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2000,       | ''            | m line 2: the line has 11 values
            2000        | NaN           | m line 2: "NaN" is not a finite number
            2000        | 1e999         | m line 2: "1e999" is not a finite number
            2030,0,0,0,4 | 2030,0,0,0,4.5 | m line 1: the id is 4.5
            2030,0,0,0,4 | 2030,0,0,0,5 | m line 1: debris 5 needs just two lines in a row
            2000,0,0,0,4 | 2000,0,1,0,4 | m line 2: a mission begins and ends at a debris, with no burn
            """)
    void namesTheLineAndTheCause(String right, String wrong, String message) {
        assertThatThrownBy(() -> MissionFile.parse(STAY.replace(right, wrong), "m"))
                .hasMessageStartingWith(message);
    }

    @Test
    void listsAFolderInTheOrderOfTheNumbers(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> MissionFile.list(folder)).hasMessageContaining("holds no mission-*.txt");
        for (String name : List.of(
                MissionFile.name(100),
                MissionFile.name(11),
                MissionFile.name(2),
                "mission-03.csv",
                "mission-02-burns.csv",
                "mission-02.oem",
                "legs.csv",
                "notes.txt")) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(MissionFile.list(folder))
                .extracting(file -> file.getFileName().toString())
                .containsExactly("mission-02.txt", "mission-03.csv", "mission-11.txt", "mission-100.txt");
    }

    private double number() {
        return Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
    }

    private Vector3D vector() {
        return new Vector3D(number(), number(), number());
    }
}
