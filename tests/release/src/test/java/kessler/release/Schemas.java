package kessler.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Compares the JSON schemas of two API documents. References are followed, so a schema's name is free to change. */
final class Schemas {
    /** Keywords that bind nobody, and those that have a comparison of their own. */
    private static final Set<String> NOT_CONSTRAINTS = Set.of(
            "description",
            "title",
            "examples",
            "deprecated",
            "type",
            "enum",
            "required",
            "properties",
            "items",
            "additionalProperties");

    private final JsonNode olderDocument;
    private final JsonNode newerDocument;
    private final List<String> breaks;

    /** What an older program does with a value. */
    enum Use {
        SENDS,
        READS,
        SENDS_AND_READS;

        boolean sends() {
            return this != READS;
        }

        boolean reads() {
            return this != SENDS;
        }
    }

    /** Each break that is found is added to the list. */
    Schemas(JsonNode olderDocument, JsonNode newerDocument, List<String> breaks) {
        this.olderDocument = olderDocument;
        this.newerDocument = newerDocument;
        this.breaks = breaks;
    }

    void compare(String place, JsonNode olderSchema, JsonNode newerSchema, Use use) {
        if (olderSchema.isMissingNode()) {
            return;
        }
        JsonNode older = flattened(olderDocument, olderSchema);
        JsonNode newer = flattened(newerDocument, newerSchema);
        if (newer.isMissingNode()) {
            breaks.add(place + " is gone");
            return;
        }
        compareTypes(place, words(older.path("type")), words(newer.path("type")), use);
        compareValues(place, older, newer, use);
        compareRequired(place, words(older.path("required")), words(newer.path("required")), use);
        for (Map.Entry<String, JsonNode> member : older.path("properties").properties()) {
            String name = member.getKey();
            compare(
                    place + "." + name,
                    member.getValue(),
                    newer.path("properties").path(name),
                    use);
        }
        compare(place + "[]", older.path("items"), newer.path("items"), use);
        compare(place + ".*", older.path("additionalProperties"), newer.path("additionalProperties"), use);
    }

    /** The node itself, or the one that its {@code $ref} names. */
    static JsonNode resolved(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? resolved(document, document.at(node.get("$ref").asText().substring(1)))
                : node;
    }

    private void compareTypes(String place, Set<String> older, Set<String> newer, Use use) {
        if ((use.sends() && !covers(newer, older)) || (use.reads() && !covers(older, newer))) {
            breaks.add(place + " had the type " + older + ", and now has " + newer);
        }
    }

    private void compareValues(String place, JsonNode older, JsonNode newer, Use use) {
        Set<String> olderChoices = words(older.path("enum"));
        Set<String> newerChoices = words(newer.path("enum"));
        if ((use.sends() || !olderChoices.isEmpty()) && !covers(newerChoices, olderChoices)) {
            breaks.add(place + " allowed " + (olderChoices.isEmpty() ? "any value" : olderChoices) + ", and now only "
                    + newerChoices);
        }
        Set<String> keywords = new TreeSet<>();
        older.fieldNames().forEachRemaining(keywords::add);
        if (use.sends()) {
            newer.fieldNames().forEachRemaining(keywords::add);
        }
        keywords.removeAll(NOT_CONSTRAINTS);
        for (String keyword : keywords) {
            boolean newDefault = keyword.equals("default") && !older.has(keyword);
            if (!newDefault && !older.path(keyword).equals(newer.path(keyword))) {
                breaks.add(place + ": " + keyword + " was " + older.get(keyword) + ", and is " + newer.get(keyword));
            }
        }
    }

    private void compareRequired(String place, Set<String> older, Set<String> newer, Use use) {
        if (use.sends()) {
            newer.stream()
                    .filter(name -> !older.contains(name))
                    .forEach(name -> breaks.add(place + "." + name + " is now required"));
        }
        if (use.reads()) {
            older.stream()
                    .filter(name -> !newer.contains(name))
                    .forEach(name -> breaks.add(place + "." + name + " may now be absent"));
        }
    }

    /** An empty set stands for no restriction. */
    private static boolean covers(Set<String> wider, Set<String> narrower) {
        return wider.isEmpty() || (!narrower.isEmpty() && wider.containsAll(narrower));
    }

    /** A choice between one schema and null becomes that schema, with null among its types. */
    private static JsonNode flattened(JsonNode document, JsonNode schema) {
        JsonNode node = resolved(document, schema);
        List<JsonNode> choices = new ArrayList<>();
        node.path("anyOf").forEach(choices::add);
        boolean nullable =
                choices.removeIf(choice -> choice.path("type").asText().equals("null"));
        if (!nullable || choices.size() != 1) {
            return node;
        }
        ObjectNode flat = node.deepCopy();
        flat.remove("anyOf");
        flat.setAll((ObjectNode) flattened(document, choices.get(0)));
        Set<String> types = words(flat.path("type"));
        ArrayNode withNull = flat.putArray("type").add("null");
        types.forEach(withNull::add);
        return flat;
    }

    /** A list's elements, or a single value. */
    static Set<String> words(JsonNode node) {
        Set<String> words = new TreeSet<>();
        if (node.isValueNode()) {
            words.add(node.asText());
        }
        node.forEach(element -> words.add(element.asText()));
        return words;
    }
}
