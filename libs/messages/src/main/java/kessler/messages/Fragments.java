package kessler.messages;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries messages of any size up to {@link Wire#MAX_MESSAGE_BYTES} in Kafka records of {@link Wire#MAX_BYTES}. An
 * instance puts them together from fragments that come in any order, and any number of times. Thread-safe.
 */
public final class Fragments {
    /** A multiple of four, so that each slice is Base64 by itself. The rest of the record is the envelope's. */
    private static final int SLICE_CHARS = Wire.MAX_BYTES - 1000;

    /** Beyond so many fragments, the oldest unfinished message is forgotten. Its sender will repeat it. */
    private static final int MAX_HELD = 100;

    private final Map<String, Map<Integer, Fragment>> unfinished = new LinkedHashMap<>();

    /** The values of a message's records: its JSON alone if that fits, and else its fragments. */
    public static List<byte[]> split(Message message) {
        byte[] json = Wire.encode(message);
        if (json.length <= Wire.MAX_BYTES) {
            return List.of(json);
        }
        String text = Base64.getEncoder().encodeToString(gzip(json));
        String id = Wire.idOf(text);
        int count = (text.length() - 1) / SLICE_CHARS + 1;
        return IntStream.range(0, count)
                .mapToObj(index -> Wire.encode(new Fragment(
                        id,
                        index,
                        count,
                        text.substring(index * SLICE_CHARS, Math.min(text.length(), (index + 1) * SLICE_CHARS)))))
                .toList();
    }

    /**
     * The message that this record holds or completes.
     *
     * @throws MalformedMessageException if that is not one of the expected type
     */
    public <M extends Message> Optional<M> read(byte @Nullable [] value, Class<M> expected) {
        Message message = Wire.decode(value, expected, Fragment.class);
        return message instanceof Fragment fragment
                ? add(fragment).map(text -> Wire.decode(gunzip(text), expected))
                : Optional.of(expected.cast(message));
    }

    private synchronized Optional<String> add(Fragment fragment) {
        Map<Integer, Fragment> held = unfinished.computeIfAbsent(fragment.messageId(), id -> new TreeMap<>());
        held.values().removeIf(earlier -> earlier.count() != fragment.count());
        held.put(fragment.index(), fragment);
        if (held.size() == fragment.count()) {
            unfinished.remove(fragment.messageId());
            return Optional.of(held.values().stream().map(Fragment::base64).collect(Collectors.joining()));
        }
        while (unfinished.values().stream().mapToInt(Map::size).sum() > MAX_HELD) {
            unfinished.remove(unfinished.keySet().iterator().next());
        }
        return Optional.empty();
    }

    private static byte[] gzip(byte[] json) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(packed) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        }) {
            stream.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static byte[] gunzip(String base64) {
        try (InputStream stream =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(base64)))) {
            byte[] json = stream.readNBytes(Wire.MAX_MESSAGE_BYTES);
            if (stream.read() >= 0) {
                throw new MalformedMessageException("the fragments hold over " + Wire.MAX_MESSAGE_BYTES + " bytes");
            }
            return json;
        } catch (IOException | IllegalArgumentException e) {
            throw new MalformedMessageException("the fragments are not gzip in Base64: " + e.getMessage(), e);
        }
    }
}
