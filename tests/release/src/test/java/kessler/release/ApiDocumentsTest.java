package kessler.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import kessler.testing.stack.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The OpenAPI and AsyncAPI files may only gain. Each module's own tests hold its file to its code. */
class ApiDocumentsTest {
    /** A form with one such part is sent as before. */
    private static final String SEVERAL_TABLES = " paths /catalogues post .*form-data schema.objects( had|: format).*";

    /** Invented objects keep that default. For real ones the CHANGELOG has the upgrade step. */
    private static final String RULES_BY_OBJECTS = ".*\\.rules: default was \"kessler\", and is null";

    /** The release answered null for these too, and its documents did not say so. */
    private static final String ALWAYS_NULLABLE =
            ".*\\.(starts\\[]\\.(p50|p95|reason)|failures\\[]\\.(measured|limit)|missions\\[]\\.summary|(?:forbiddenBy|estimatedDeltaVMps)\\[]\\[]) had the type \\[(\\w+)], and now has \\[null, \\4]";

    @ParameterizedTest
    @CsvSource({
        "ephemeris-openapi.yaml, ephemeris-service/openapi.yaml",
        "planner-openapi.yaml, planner-service/openapi.yaml",
        "validator-openapi.yaml, validator-service/openapi.yaml",
        "asyncapi.yaml, libs/messages/asyncapi.yaml"
    })
    void documentOnlyAddsToTheReleases(String released, String today) throws IOException {
        JsonNode document = Trees.yaml(Files.readString(Cli.root().resolve(today)));

        assertThat(ApiDocuments.breaks(Release.LAST.yaml("contracts/" + released), document))
                .filteredOn(found -> !found.matches(SEVERAL_TABLES)
                        && !found.matches(RULES_BY_OBJECTS)
                        && !found.matches(ALWAYS_NULLABLE))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1plans/get                                         |                  | /plans get is gone
            /paths/~1plans/get/parameters/0                            |                  | query before is gone
            /paths/~1plans/get/parameters/0/required                   | true             | before is now required
            /paths/~1plans/get/parameters/1/schema/default             | 10               | default was 100
            /paths/~1plans/get/security                                | [{token: []}]    | security was
            /paths/~1plans/post/responses/202                          |                  | 202 is gone
            /paths/~1plans/post/requestBody/content/application~1json  |                  | application/json is gone
            /components/schemas/NewPlan/required                       | [catalogue, new] | new is now required
            /components/schemas/NewPlan/properties/seed                |                  | seed is gone
            /components/schemas/NewPlan/properties/name/maxLength      | 10               | maxLength was null
            /components/schemas/NewPlan/properties/strategy/enum       | [anneal]         | allowed any value
            /components/schemas/Standing/properties/launches           |                  | validated.launches is gone
            /components/schemas/BurnView/properties/utc/type           | [string, "null"] | burns[].utc had the type
            """)
    void restBreakIsFound(String pointer, String value, String finding) {
        assertThat(breaksAfter("planner-openapi.yaml", pointer, value))
                .anySatisfy(line -> assertThat(line).contains(finding));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /channels/scores/address                             | marks             | address was
            /channels/leg-results/messages/Flown                 |                   | Flown is gone
            /components/schemas/ProblemRef/properties/rules      |                   | problem.rules is gone
            /components/schemas/ProblemRef/required              | [catalogue]       | rules may now be absent
            /components/schemas/ProblemRef/required              | [catalogue, new]  | new is now required
            /components/schemas/Flown/properties/type/const      | Flew              | const was
            """)
    void messageBreakIsFound(String pointer, String value, String finding) {
        assertThat(breaksAfter("asyncapi.yaml", pointer, value))
                .anySatisfy(line -> assertThat(line).contains(finding));
    }

    @Test
    void additionsAndNewNamesOfSchemasAreNoBreak() {
        String text = Release.LAST.text("contracts/planner-openapi.yaml");

        assertThat(ApiDocuments.breaks(Trees.yaml(text), Trees.yaml(text.replace("BurnView", "Impulse"))))
                .isEmpty();
        assertThat(breaksAfter("planner-openapi.yaml", "/components/schemas/NewPlan/properties/new", "{type: string}"))
                .isEmpty();
        assertThat(breaksAfter("planner-openapi.yaml", "/components/schemas/BurnView/required", "[utc]"))
                .isEmpty();
    }

    @Test
    void anOperationKeepsItsId() throws IOException {
        String text = Files.readString(Cli.root().resolve("planner-service/openapi.yaml"));

        assertThat(ApiDocuments.breaks(Trees.yaml(text), Trees.yaml(text.replace("listPlans", "plans"))))
                .singleElement()
                .asString()
                .contains("/plans get operationId was");
    }

    /** Sets one node of a released document or, given no value, removes it. */
    private static List<String> breaksAfter(String file, String pointer, String value) {
        JsonNode released = Release.LAST.yaml("contracts/" + file);
        JsonNode changed = released.deepCopy();
        JsonPointer place = JsonPointer.compile(pointer);
        JsonNode parent = changed.requiredAt(place.head());
        if (parent instanceof ArrayNode list) {
            list.remove(place.last().getMatchingIndex());
        } else if (value == null) {
            ((ObjectNode) parent).remove(place.last().getMatchingProperty());
        } else {
            ((ObjectNode) parent).set(place.last().getMatchingProperty(), Trees.yaml(value));
        }
        return ApiDocuments.breaks(released, changed);
    }
}
