package kessler.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one document of all the routes, which {@link OperationsTest} holds to what the planner serves. */
class ApiDocumentTest {
    private static final JsonNode WHOLE = of("planner");

    /** The merge would let a schema take the place of another service's with the same name. */
    @ParameterizedTest
    @ValueSource(strings = {"ephemeris", "validator"})
    void itHoldsAllOfARelayedServicesDocument(String service) {
        JsonNode own = of(service);

        assertThat(own.get("paths").properties())
                .allSatisfy(path ->
                        assertThat(WHOLE.get("paths").get(path.getKey())).isEqualTo(path.getValue()));
        assertThat(own.at("/components/schemas").properties()).allSatisfy(schema -> {
            ObjectNode merged =
                    WHOLE.at("/components/schemas/" + schema.getKey()).deepCopy();
            ObjectNode alone = schema.getValue().deepCopy();
            assertThat((JsonNode) merged.without("examples")).isEqualTo(alone.without("examples"));
        });
    }

    @Test
    void everyOperationHasAnIdOfItsOwn() {
        assertThat(operations())
                .allSatisfy(operation -> assertThat(operation.has("operationId"))
                        .as("the operationId of '%s'", operation.path("summary").asText())
                        .isTrue())
                .extracting(operation -> operation.get("operationId"))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyBodyInJsonHasAnExample() {
        assertThat(operations())
                .map(operation -> operation.at("/requestBody/content/application~1json/schema/$ref"))
                .filteredOn(JsonNode::isTextual)
                .isNotEmpty()
                .allSatisfy(schema -> assertThat(WHOLE.at(schema.asText().substring(1) + "/examples"))
                        .as("the examples of %s, from META-INF/openapi.yaml", schema)
                        .isNotEmpty());
    }

    private static List<JsonNode> operations() {
        return WHOLE.get("paths").valueStream().flatMap(JsonNode::valueStream).toList();
    }

    private static JsonNode of(String service) {
        try {
            return new YAMLMapper()
                    .readTree(
                            Path.of("..", service + "-service", "openapi.yaml").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
