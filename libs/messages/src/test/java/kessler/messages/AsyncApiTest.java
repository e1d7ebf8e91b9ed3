package kessler.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AsyncApiTest {
    private static final Path FILE = Path.of("asyncapi.yaml");
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES, YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS)
            .build();

    @Test
    void theCommittedFileIsCurrent() throws IOException {
        if (Boolean.getBoolean("kessler.rewrite")) {
            YAML.writeValue(FILE.toFile(), AsyncApi.document());
        }
        assertThat(YAML.readTree(FILE.toFile()))
                .as("%s has drifted from the code. Run this test with -Dkessler.rewrite=true", FILE.toAbsolutePath())
                .isEqualTo(AsyncApi.document());
    }

    @Test
    void whatGoesOnTheWireHasTheDocumentedMembers() throws IOException {
        JsonNode document = AsyncApi.document();
        for (Message message : Samples.all()) {
            JsonNode payload =
                    document.at("/components/messages/" + message.getClass().getSimpleName() + "/payload");
            assertFits(new ObjectMapper().readTree(Wire.encode(message)), payload, document);
        }
    }

    private static void assertFits(JsonNode value, JsonNode schema, JsonNode document) {
        assertThat(schema.isMissingNode()).as("%s has no schema", value).isFalse();
        if (schema.has("$ref")) {
            JsonNode record = document.at(schema.get("$ref").asText().substring(1));
            JsonNode properties = record.get("properties");
            assertThat(value.fieldNames())
                    .toIterable()
                    .isSubsetOf((Iterable<String>) properties::fieldNames)
                    .containsAll(record.get("required")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList());
            value.properties()
                    .forEach(member -> assertFits(member.getValue(), properties.get(member.getKey()), document));
        } else if (value.isContainerNode()) {
            value.forEach(item ->
                    assertFits(item, schema.path(value.isArray() ? "items" : "additionalProperties"), document));
        }
    }
}
