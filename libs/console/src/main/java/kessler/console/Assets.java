package kessler.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The console's files, in the forms that one page can carry within itself. */
final class Assets {
    private static final String ROOT = "/META-INF/resources/";
    private static final Pattern RELATIVE_IMPORT = Pattern.compile(" from \"(\\.\\.?/[^\"]+)\";");

    private Assets() {}

    /** The file that the planner serves at this path. */
    static String served(String path) {
        return resource(ROOT + path);
    }

    static String resource(String name) {
        try (InputStream stream = Assets.class.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IllegalStateException(name + " is missing from the console's jar. Build Kessler again");
            }
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String scriptUrl(String source) {
        return "data:text/javascript;charset=utf-8;base64,"
                + Base64.getEncoder().encodeToString(source.getBytes(UTF_8));
    }

    /**
     * This module and all that it imports, as the entries of an import map. Nothing can be relative to a data URL, so
     * each import is rewritten to its module's whole path, which the map resolves.
     */
    static Map<String, String> modules(String entry) {
        Map<String, String> urls = new TreeMap<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(entry));
        while (!waiting.isEmpty()) {
            String path = waiting.pop();
            if (!urls.containsKey(path)) {
                urls.put(path, scriptUrl(RELATIVE_IMPORT.matcher(served(path)).replaceAll(match -> {
                    String imported = URI.create(path).resolve(match.group(1)).toString();
                    waiting.add(imported);
                    return " from \"" + imported + "\";";
                })));
            }
        }
        return urls;
    }
}
