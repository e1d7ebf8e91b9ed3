package kessler.orbits.tables;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.orbits.input.InputText;
import kessler.orbits.input.Table.Row;

/** JSON as a table: a list of flat objects, one object a line, or DISCOS's list of attributes under "data". */
final class JsonRows {
    private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+[{\\]]|\\{\\s*+\")");
    private static final Pattern WRAPPED = Pattern.compile("\"data\"\\s*+:\\s*+\\[");
    private static final int OPENING_CHARS = 10_000;
    private static final int MAX_COLUMNS = 200;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final JsonParser parser;
    private final String source;
    private final boolean wrapped;

    private record Members(int line, Map<String, String> byName) {}

    private JsonRows(InputText text, String source) {
        this.source = source;
        wrapped = WRAPPED.matcher(text.opening(OPENING_CHARS)).find();
        try {
            parser = JSON.createParser(text.reader('{'));
        } catch (IOException e) {
            throw new UncheckedIOException("a text in memory cannot fail to be read", e);
        }
    }

    static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    static Sheet sheet(InputText text, String source) {
        Set<String> names = new LinkedHashSet<>();
        new JsonRows(text, source).objects().forEach(object -> {
            names.addAll(object.byName.keySet());
            if (names.size() > MAX_COLUMNS) {
                throw new InputException(source + " has members of over " + MAX_COLUMNS
                        + " names. Give a list with one object for each satellite");
            }
        });
        List<String> headings = List.copyOf(names);
        return new Sheet(
                1,
                headings,
                Sheet.Form.JSON,
                () -> new JsonRows(text, source)
                        .objects()
                        .map(object -> new Row(
                                object.line,
                                headings.stream()
                                        .map(name -> object.byName.getOrDefault(name, ""))
                                        .toList())));
    }

    private Stream<Members> objects() {
        return Stream.iterate(next(), Optional::isPresent, object -> next()).map(Optional::orElseThrow);
    }

    private Optional<Members> next() {
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT && (!wrapped || isInData())) {
                    Members object = new Members(parser.currentLocation().getLineNr(), new LinkedHashMap<>());
                    JsonNode tree = JSON.readTree(parser);
                    Stream.of(tree, tree.path("attributes"))
                            .flatMap(node -> node.properties().stream())
                            .filter(member -> member.getValue().isValueNode())
                            .forEach(member -> object.byName.put(
                                    member.getKey(),
                                    member.getValue().asText("").strip()));
                    return Optional.of(object);
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new InputException(
                    source + " line " + parser.currentLocation().getLineNr()
                            + ": the JSON is broken. If the download was cut short, fetch it again",
                    e);
        }
    }

    private boolean isInData() {
        return parser.getParsingContext().getParent().inArray()
                && "data"
                        .equals(parser.getParsingContext()
                                .getParent()
                                .getParent()
                                .getCurrentName());
    }
}
