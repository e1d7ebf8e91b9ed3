package kessler.release;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.util.ArrayList;
import java.util.List;

/** JSON and YAML as trees. */
final class Trees {
    private static final YAMLMapper YAML = new YAMLMapper();

    /** Math's functions may differ in their last bit from one processor to another. */
    private static final int ULPS = 4;

    private Trees() {}

    static JsonNode yaml(String text) {
        try {
            return YAML.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("not YAML: " + text, e);
        }
    }

    /** A line for each value of the older tree that the newer lacks or has changed. Objects may gain members. */
    static List<String> losses(JsonNode older, JsonNode newer) {
        List<String> losses = new ArrayList<>();
        collectLosses("", older, newer, losses);
        return losses;
    }

    /** The same for two rules files, whose formats may differ, as may those of their fixed missions. */
    static List<String> ruleLosses(String older, String newer) {
        ObjectNode before = (ObjectNode) yaml(older);
        ObjectNode after = (ObjectNode) yaml(newer);
        before.remove("version");
        before.properties().removeIf(entry -> entry.getValue().isNull() && !after.has(entry.getKey()));
        List.of(before, after)
                .forEach(rules ->
                        rules.put("fixed_missions", rules.path("fixed_missions").size()));
        return losses(before, after);
    }

    private static void collectLosses(String place, JsonNode older, JsonNode newer, List<String> losses) {
        if (older.isObject() && newer.isObject()) {
            older.fieldNames()
                    .forEachRemaining(
                            name -> collectLosses(place + "/" + name, older.get(name), newer.path(name), losses));
        } else if (older.isArray() && newer.isArray() && older.size() == newer.size()) {
            for (int index = 0; index < older.size(); index++) {
                collectLosses(place + "/" + index, older.get(index), newer.get(index), losses);
            }
        } else if (!same(older, newer)) {
            losses.add(place + " was " + older + ", and is " + (newer.isMissingNode() ? "missing" : newer));
        }
    }

    private static boolean same(JsonNode older, JsonNode newer) {
        if (older.isNumber() && newer.isNumber() && (older.isDouble() || newer.isDouble())) {
            return Math.abs(older.asDouble() - newer.asDouble()) <= ULPS * Math.ulp(older.asDouble());
        }
        return older.equals(newer);
    }
}
