package kessler.planner.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Reads a request's rules: a string as it is, and an object as its JSON text, which is a rules file too. */
public final class RulesText extends JsonDeserializer<String> {
    static final String DESCRIPTION =
            "A preset's name, the text of a rules file, or that file's keys as an object. Without it: chemical for real objects, and kessler for invented ones";

    private static final ObjectWriter WRITER = new ObjectMapper()
            .writer(new DefaultPrettyPrinter().withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE));

    /** No annotation can give a member two types. */
    @OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
    public static final class Documented implements OASFilter {
        @Override
        public Schema filterSchema(Schema schema) {
            return DESCRIPTION.equals(schema.getDescription())
                    ? schema.type(List.of(SchemaType.STRING, SchemaType.OBJECT))
                    : schema;
        }
    }

    /** Each item of a list has a line of its own, since the reader of rules limits a line's length. */
    static String of(JsonNode keys) {
        try {
            return WRITER.writeValueAsString(keys);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return parser.isExpectedStartObjectToken()
                ? of(context.readTree(parser))
                : context.readValue(parser, String.class);
    }
}
