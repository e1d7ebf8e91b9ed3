package kessler.orbits.catalogue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import kessler.orbits.input.InputText;
import kessler.orbits.text.Text;

/** Reads OMM as JSON: a list of flat objects, one object, or one object a line. */
final class OmmJson {
    private static final String BLANKS = "(?:\\s++|(?://|#).*+|/\\*.{0,200}?\\*/){0,50}+";
    private static final Pattern START =
            Pattern.compile(BLANKS + "(?:\\[" + BLANKS + "[{\\[\\]]|\\{" + BLANKS + "[\"}])");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(10).build())
            .build();

    private OmmJson() {}

    static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    static void read(InputText text, Collector collector) {
        try (JsonParser parser = JSON.createParser(text.reader('{'))) {
            readAll(parser, collector);
        } catch (IOException e) {
            throw new UncheckedIOException("a text in memory cannot fail to be read", e);
        }
    }

    private static void readAll(JsonParser parser, Collector collector) throws IOException {
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    readObject(parser, collector);
                } else if (token.isScalarValue()) {
                    throw collector.error(
                            lineOf(parser),
                            Text.quote(parser.getText())
                                    + " stands where an object should. Give a list of objects, each with the fields of an OMM");
                }
            }
        } catch (JsonProcessingException e) {
            String cause =
                    Text.printable(e.getOriginalMessage().split("[:(]", 2)[0]).strip();
            collector.breakOff(collector.error(
                    lineOf(parser),
                    "the JSON is broken (" + cause + "). If the download was cut short, fetch it again"));
        }
    }

    private static void readObject(JsonParser parser, Collector collector) throws IOException {
        int line = lineOf(parser);
        OmmRecord record = new OmmRecord(line, collector);
        String firstField = "";
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            String text = parser.nextToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
            OmmField.named(name).ifPresent(field -> record.put(field, text, "", lineOf(parser)));
            if (name.equalsIgnoreCase("name")) {
                record.put(OmmField.TLE_LINE0, text, "", line);
            }
            firstField = firstField.isEmpty() ? name + ": " + text : firstField;
            parser.skipChildren();
        }
        if (record.isEmpty()) {
            record.damage(
                    collector.error(
                            line,
                            "this object is not an OMM: it starts with " + Text.quote(firstField)
                                    + ". Give a plain list of OMM objects; if a server sent an error, download the file again"));
        }
        record.collect();
    }

    private static int lineOf(JsonParser parser) {
        return parser.currentLocation().getLineNr();
    }
}
