package kessler.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import kessler.release.Schemas.Use;

/** Finds where a newer OpenAPI or AsyncAPI document does more than add to an older one. */
final class ApiDocuments {
    private final JsonNode older;
    private final JsonNode newer;
    private final List<String> breaks = new ArrayList<>();
    private final Schemas schemas;

    private ApiDocuments(JsonNode older, JsonNode newer) {
        this.older = older;
        this.newer = newer;
        schemas = new Schemas(older, newer, breaks);
    }

    /** One part of both documents, with its place. */
    private record Pair(String place, JsonNode older, JsonNode newer) {
        Pair path(String name) {
            return new Pair(place + " " + name, older.path(name), newer.path(name));
        }
    }

    static List<String> breaks(JsonNode older, JsonNode newer) {
        ApiDocuments documents = new ApiDocuments(older, newer);
        Pair top = new Pair("", older, newer);
        documents.eachKept(
                top.path("paths"), (route, methods) -> documents.eachKept(methods, documents::compareOperation));
        documents.eachKept(top.path("channels"), documents::compareChannel);
        documents.eachKept(top.path("operations"), (name, operation) -> documents.same(operation.path("action")));
        documents.same(top.path("defaultContentType"));
        documents.same(top.path("security"));
        return documents.breaks;
    }

    private void compareOperation(String method, Pair operation) {
        same(operation.path("security"));
        if (operation.older().has("operationId")) {
            same(operation.path("operationId"));
        }
        compareParameters(operation);
        Pair body = resolved(operation.path("requestBody"));
        notNewlyRequired(body);
        compareContent(body, Use.SENDS);
        eachKept(operation.path("responses"), (status, response) -> {
            compareContent(response, Use.READS);
            eachKept(response.path("headers"), (name, header) -> compareSchema(header.path("schema"), Use.READS));
        });
    }

    private void compareParameters(Pair operation) {
        Map<String, JsonNode> before = parameters(older, operation.older());
        Map<String, JsonNode> after = parameters(newer, operation.newer());
        before.keySet().stream()
                .filter(name -> !after.containsKey(name))
                .forEach(name -> breaks.add(operation.place() + " " + name + " is gone"));
        after.forEach((name, now) -> {
            Pair parameter =
                    new Pair(operation.place() + " " + name, before.getOrDefault(name, MissingNode.getInstance()), now);
            notNewlyRequired(parameter);
            compareSchema(parameter.path("schema"), Use.SENDS);
        });
    }

    private void compareContent(Pair body, Use use) {
        eachKept(body.path("content"), (mediaType, content) -> compareSchema(content.path("schema"), use));
    }

    private void compareChannel(String name, Pair channel) {
        same(channel.path("address"));
        same(channel.path("bindings").path("kafka").path("partitions"));
        same(channel.path("bindings").path("kafka").path("topicConfiguration").path("cleanup.policy"));
        eachKept(
                channel.path("messages"),
                (type, message) -> compareSchema(message.path("payload"), Use.SENDS_AND_READS));
    }

    private void compareSchema(Pair schema, Use use) {
        schemas.compare(schema.place(), schema.older(), schema.newer(), use);
    }

    /** Every member that the older object has must stay, and is then compared. */
    private void eachKept(Pair objects, BiConsumer<String, Pair> comparison) {
        objects.older().fieldNames().forEachRemaining(name -> {
            Pair member = resolved(objects.path(name));
            if (member.newer().isMissingNode()) {
                breaks.add(member.place() + " is gone");
            } else {
                comparison.accept(name, member);
            }
        });
    }

    private void notNewlyRequired(Pair part) {
        if (part.newer().path("required").asBoolean()
                && !part.older().path("required").asBoolean()) {
            breaks.add(part.place() + " is now required");
        }
    }

    private void same(Pair values) {
        if (!values.older().equals(values.newer())) {
            breaks.add(values.place() + " was " + values.older() + ", and is " + values.newer());
        }
    }

    private Pair resolved(Pair pair) {
        return new Pair(pair.place(), Schemas.resolved(older, pair.older()), Schemas.resolved(newer, pair.newer()));
    }

    private static Map<String, JsonNode> parameters(JsonNode document, JsonNode operation) {
        Map<String, JsonNode> byName = new TreeMap<>();
        for (JsonNode entry : operation.path("parameters")) {
            JsonNode parameter = Schemas.resolved(document, entry);
            byName.put(
                    parameter.path("in").asText() + " " + parameter.path("name").asText(), parameter);
        }
        return byName;
    }
}
