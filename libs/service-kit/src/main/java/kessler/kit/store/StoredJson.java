package kessler.kit.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;

/** Records in text columns, beside their format's version. Every double reads back exactly, even -0.0. */
public final class StoredJson {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private StoredJson() {}

    public static String write(Object value) {
        return JSON.createObjectNode()
                .put("formatVersion", VERSION)
                .set("value", JSON.valueToTree(value))
                .toString();
    }

    public static <T> T read(String text, Class<T> type) {
        try {
            var stored = JSON.readTree(text);
            if (stored.path("formatVersion").asInt() != VERSION) {
                throw new IllegalStateException("the database holds format version " + stored.path("formatVersion")
                        + ", and this release reads " + VERSION + ". Run the release that wrote it");
            }
            return JSON.treeToValue(stored.path("value"), type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
