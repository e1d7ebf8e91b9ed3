package kessler.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import kessler.orbits.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Messages as JSON: a record's components, beside {@code schemaVersion} and its name as {@code type}. A reader ignores
 * members that it does not know, so that later versions can add some. It refuses a missing one, unless that is marked
 * {@link MayBeAbsent}.
 */
public final class Wire {
    public static final int SCHEMA_VERSION = 1;

    /** The most that a record's value may take: Kafka's default limit, less room for the key and headers. */
    public static final int MAX_BYTES = 1_000_000;

    /** The most that a message may take. Past {@link #MAX_BYTES} it travels as {@link Fragments}. */
    public static final int MAX_MESSAGE_BYTES = 48_000_000;

    private static final List<Class<?>> RECORDS = recordsOf(Message.class);

    private static final ObjectMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS, MapperFeature.AUTO_DETECT_IS_GETTERS)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .annotationIntrospector(new Presence())
            .defaultPropertyInclusion(JsonInclude.Value.construct(Include.NON_NULL, Include.ALWAYS))
            .build();

    private Wire() {}

    /**
     * A message's JSON.
     *
     * @throws InputException if it would take more than {@link #MAX_MESSAGE_BYTES}
     */
    public static byte[] encode(Message message) {
        String type = message.getClass().getSimpleName();
        ObjectNode tree =
                JSON.createObjectNode().put("schemaVersion", SCHEMA_VERSION).put("type", type);
        tree.setAll(JSON.<ObjectNode>valueToTree(message));
        byte[] bytes = json(tree);
        if (bytes.length > MAX_MESSAGE_BYTES) {
            throw new InputException("a " + type + " message would take " + bytes.length + " bytes; the limit is "
                    + MAX_MESSAGE_BYTES + ". Use a smaller catalogue or fewer fixed missions");
        }
        return bytes;
    }

    /**
     * The message in a Kafka record's value.
     *
     * @throws MalformedMessageException if it is not one of the expected type
     */
    public static <M extends Message> M decode(byte @Nullable [] value, Class<M> expected) {
        return expected.cast(decode(value, expected, expected));
    }

    static Message decode(byte @Nullable [] value, Class<? extends Message> expected, Class<? extends Message> orElse) {
        if (value == null) {
            throw new MalformedMessageException("the record has no value");
        }
        try {
            JsonNode tree = JSON.readTree(value);
            JsonNode version = tree.path("schemaVersion");
            if (!version.isInt() || version.intValue() != SCHEMA_VERSION) {
                throw new MalformedMessageException("schemaVersion must be " + SCHEMA_VERSION + ", and is "
                        + (version.isMissingNode() ? "missing" : version));
            }
            return (Message)
                    JSON.treeToValue(tree, recordNamed(tree.path("type").asText(), expected, orElse));
        } catch (JsonProcessingException e) {
            throw new MalformedMessageException("not a well-formed message: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new MalformedMessageException("not JSON text: " + e.getMessage(), e);
        }
    }

    /** 32 hexadecimal digits that depend on the JSON form of these values, and on nothing else. */
    public static String idOf(Object... content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(json(content)), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** A record from JSON, by the rules for a message's members. */
    static <R extends Record> R read(String json, Class<R> type) throws JsonProcessingException {
        return JSON.readValue(json, type);
    }

    static byte[] json(Object value) {
        try {
            return JSON.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The records that a sealed type allows, or the type itself if it is one. */
    static List<Class<?>> recordsOf(Class<?> type) {
        if (type.isRecord()) {
            return List.of(type);
        }
        return Arrays.stream(type.getPermittedSubclasses())
                .flatMap(subtype -> recordsOf(subtype).stream())
                .distinct()
                .toList();
    }

    private static Class<?> recordNamed(String name, Class<?> expected, Class<?> orElse) {
        return RECORDS.stream()
                .filter(type -> expected.isAssignableFrom(type) || orElse.isAssignableFrom(type))
                .filter(type -> type.getSimpleName().equals(name))
                .findFirst()
                .orElseThrow(() -> new MalformedMessageException("type must be one of "
                        + recordsOf(expected).stream().map(Class::getSimpleName).toList() + ", and is \"" + name
                        + "\""));
    }
}
