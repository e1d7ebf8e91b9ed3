package kessler.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The AsyncAPI document that follows from {@link Topics} and the records. */
final class AsyncApi {
    private static final Map<String, Route> ROUTES = Map.of(
            Topics.DEBRIS_STATES,
                    new Route(
                            "ephemeris",
                            "every service",
                            "Catalogues: a record for each object, and a manifest. The key is HASH/ID or HASH/manifest. A record with no value says that its catalogue is deleted. AllPublished follows the stored catalogues on a new topic."),
            Topics.SEARCH_TASKS,
                    new Route(
                            "planner",
                            "planner",
                            "Slices of search. Each goes to a partition of a replica that has a free thread. The key is the task's id."),
            Topics.SEARCH_RESULTS,
                    new Route("planner", "planner", "What a slice of search found. The key is the task's id."),
            Topics.LEG_REQUESTS,
                    new Route(
                            "planner",
                            "transfer",
                            "Legs and chains to fly. Each goes to a partition of a worker that has a free thread. The key is the task's id."),
            Topics.LEG_RESULTS,
                    new Route("transfer", "planner", "Flown missions, or why there is none. The key is the task's id."),
            Topics.CAMPAIGNS,
                    new Route(
                            "planner",
                            "validator",
                            "Campaigns to score, each in one or more parts. The key is the campaign's id."),
            Topics.SCORES, new Route("validator", "planner", "Verdicts on campaigns. The key is the campaign's id."),
            Topics.CANCELLATIONS,
                    new Route(
                            "planner",
                            "planner and transfer",
                            "Tasks that nobody waits for any more. The key is the job's id."),
            Topics.WORKERS,
                    new Route(
                            "planner and transfer",
                            "planner",
                            "Each worker's heartbeat, once a second, and a validator's while it scores. The key is the worker's id."),
            Topics.DEAD_LETTERS,
                    new Route(
                            "every service",
                            "operators",
                            "Records that could not be used, with the reason. The key is TOPIC/PARTITION/OFFSET."));

    private static final List<String> WITH_LARGE_MESSAGES = List.of(
            Topics.SEARCH_TASKS, Topics.SEARCH_RESULTS, Topics.LEG_REQUESTS, Topics.LEG_RESULTS, Topics.CAMPAIGNS);

    private final ObjectNode document = JsonNodeFactory.instance.objectNode();
    private final Map<String, JsonNode> messages = new TreeMap<>();
    private final Map<String, JsonNode> schemas = new TreeMap<>();

    private record Route(String writer, String reader, String description) {}

    static JsonNode document() {
        return new AsyncApi().build();
    }

    private JsonNode build() {
        document.put("asyncapi", "3.0.0").put("defaultContentType", "application/json");
        document.putObject("info")
                .put("title", "Kessler messages")
                .put("version", String.valueOf(Wire.SCHEMA_VERSION))
                .put(
                        "description",
                        "Delivery is at least once. A reader ignores members that it does not know. A number that is not finite is the string NaN, Infinity or -Infinity. A message of over 1 MB travels as Fragment records, whose base64 members, decoded and joined in the order of index, are its JSON under gzip.");
        Topics.ALL.forEach(this::channel);
        document.withObjectProperty("components").putObject("messages").setAll(messages);
        document.withObjectProperty("components").putObject("schemas").setAll(schemas);
        return document;
    }

    private void channel(Topics.Topic topic) {
        Route route = ROUTES.get(topic.name());
        ObjectNode channel = document.withObjectProperty("channels").putObject(topic.name());
        channel.put("address", topic.name()).put("description", route.description());
        ObjectNode kafka = channel.putObject("bindings").putObject("kafka").put("partitions", topic.partitions());
        kafka.putObject("topicConfiguration").putArray("cleanup.policy").add(topic.compacted() ? "compact" : "delete");
        List<Class<?>> types = new ArrayList<>(Wire.recordsOf(topic.type()));
        if (WITH_LARGE_MESSAGES.contains(topic.name())) {
            types.add(Fragment.class);
        }
        for (Class<?> type : types) {
            channel.withObjectProperty("messages")
                    .set(type.getSimpleName(), reference("components/messages/" + type.getSimpleName()));
            messages.put(type.getSimpleName(), document.objectNode().set("payload", schema(type)));
        }
        operation(topic, "send", "Sent by " + route.writer());
        operation(topic, "receive", "Read by " + route.reader());
    }

    private void operation(Topics.Topic topic, String action, String summary) {
        document.withObjectProperty("operations")
                .putObject(action + "-" + topic.name())
                .put("action", action)
                .put("summary", summary)
                .set("channel", reference("channels/" + topic.name()));
    }

    private JsonNode schema(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType().equals(List.class)
                    ? typed("array").set("items", schema(arguments[0]))
                    : typed("object").set("additionalProperties", schema(arguments[1]));
        }
        Class<?> plain = (Class<?>) type;
        return switch (plain.getSimpleName()) {
            case "String" -> typed("string");
            case "boolean" -> typed("boolean");
            case "int", "Integer" -> typed("integer").put("format", "int32");
            case "long" -> typed("integer").put("format", "int64");
            case "double", "Double" -> typed("number").put("format", "double");
            default -> record(plain);
        };
    }

    private JsonNode record(Class<?> type) {
        assertThat(type.getPackage())
                .as("the package of %s, which is on the wire", type)
                .isEqualTo(Wire.class.getPackage());
        ObjectNode schema = typed("object");
        ObjectNode properties = schema.putObject("properties");
        if (Message.class.isAssignableFrom(type)) {
            properties.putObject("schemaVersion").put("const", Wire.SCHEMA_VERSION);
            properties.putObject("type").put("const", type.getSimpleName());
        }
        ArrayNode required = schema.putArray("required");
        properties.fieldNames().forEachRemaining(required::add);
        for (RecordComponent component : type.getRecordComponents()) {
            properties.set(component.getName(), schema(component.getGenericType()));
            if (!component.isAnnotationPresent(MayBeAbsent.class)) {
                required.add(component.getName());
            }
        }
        String name = type.getSimpleName().replaceFirst("^Wire", "");
        schemas.put(name, schema);
        return reference("components/schemas/" + name);
    }

    private ObjectNode typed(String type) {
        return document.objectNode().put("type", type);
    }

    private ObjectNode reference(String path) {
        return document.objectNode().put("$ref", "#/" + path);
    }
}
