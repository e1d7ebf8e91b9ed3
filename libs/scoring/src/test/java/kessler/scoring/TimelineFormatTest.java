package kessler.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kessler.orbits.InputException;
import kessler.orbits.files.MissionFile;
import org.junit.jupiter.api.Test;

/** The reader, the writer and the published schema, on valid timelines of every kind. */
class TimelineFormatTest {
    private static final List<Sample> SAMPLES =
            List.of(Sample.CHEMICAL_KIT, Sample.CHEMICAL_TOW, Sample.ELECTRIC_KIT, Sample.ELECTRIC_TOW);

    @Test
    void whatIsWrittenFitsTheSchemaAndReadsBack() throws IOException {
        JsonSchema schema = schema();
        for (Sample sample : SAMPLES) {
            assertThat(schema.validate(sample.text(), InputFormat.JSON)).isEmpty();
            assertThat(MissionFile.parse(sample.text(), "m").segments())
                    .isEqualTo(sample.timeline().segments());
        }
    }

    @Test
    void theReaderAndTheSchemaMissTheSameMembers() throws IOException {
        JsonSchema schema = schema();
        for (Sample sample : List.of(Sample.CHEMICAL_KIT, Sample.ELECTRIC_KIT)) {
            String text = sample.text();
            for (String member : Pattern.compile("\"\\w+\":")
                    .matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .filter(member -> !member.equals("\"kit\":"))
                    .distinct()
                    .toList()) {
                String without = text.replaceFirst(member, "\"other\":");

                assertThat(schema.validate(without, InputFormat.JSON))
                        .as(member)
                        .isNotEmpty();
                assertThatThrownBy(() -> MissionFile.parse(without, "m"))
                        .as(member)
                        .isInstanceOf(InputException.class);
            }
        }
    }

    @Test
    void aFaultIsNamedInTheFilesOwnTerms() {
        String text = Sample.CHEMICAL_KIT.text();

        assertThatThrownBy(() -> MissionFile.parse(text.replace("\"coast\"", "\"drift\""), "m"))
                .hasMessageStartingWith("m segment 2: kind is \"drift\". Give");
        assertThatThrownBy(() -> MissionFile.parse(text.replace("320.0", "NaN"), "m"))
                .hasMessageStartingWith("m line 1: this is not whole JSON (Non-standard token 'NaN').");
    }

    @Test
    void aDamagedFileIsReadOrRefusedWithItsName() {
        Random random = new Random(4);
        String marks = "\",:[]{}.\0-E9 \n";
        for (int round = 0; round < 1000; round++) {
            StringBuilder text =
                    new StringBuilder(SAMPLES.get(round % SAMPLES.size()).text());
            text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
            try {
                assertThat(MissionFile.parse(text.toString(), "m.json").segments())
                        .isNotEmpty();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("m.json");
            }
        }
    }

    private static JsonSchema schema() throws IOException {
        Path file = Path.of(System.getProperty("kessler.root", "../.."), "docs/mission.schema.json");
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(Files.readString(file));
    }
}
