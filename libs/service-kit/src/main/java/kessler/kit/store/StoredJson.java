package kessler.kit.store;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;

/** Records in text columns, beside their format's version. Every double reads back exactly, even -0.0. */
public final class StoredJson {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Stored<T>(int formatVersion, T value) {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    private record Version(int formatVersion) {}

    private StoredJson() {}

    public static String write(Object value) {
        try {
            return JSON.writeValueAsString(new Stored<>(VERSION, value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String text, Class<T> type) {
        try {
            int version = JSON.readValue(text, Version.class).formatVersion();
            if (version != VERSION) {
                throw new IllegalStateException("the database holds format version " + version
                        + ", and this release reads " + VERSION + ". Run the release that wrote it");
            }
            Stored<T> stored = JSON.readValue(text, JSON.getTypeFactory().constructParametricType(Stored.class, type));
            return stored.value();
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
