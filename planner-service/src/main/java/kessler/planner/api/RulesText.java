package kessler.planner.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Reads a request's rules: a string as it is, and an object as its JSON text, which is a rules file too. */
public final class RulesText extends JsonDeserializer<String> {
    static final String DESCRIPTION = "A preset's name, the text of a rules file, or that file's keys as an object";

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

    @Override
    public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return parser.isExpectedStartObjectToken()
                ? context.readTree(parser).toPrettyString()
                : context.readValue(parser, String.class);
    }
}
