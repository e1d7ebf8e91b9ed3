package kessler.kit.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kessler.orbits.input.InputFiles;
import org.jboss.resteasy.reactive.server.multipart.FileItem;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** The checks on a request's values that many routes share. */
public final class Inputs {
    private static final int MAX_NAME_LENGTH = 200;

    /** What could steer a terminal, split a log line, hide in a name or turn its neighbours round. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private Inputs() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw ApiError.unprocessable(field + " is missing. /q/openapi describes every body");
        }
        return value;
    }

    /** One short line of printable text, with no spaces round it. */
    public static String name(String field, @Nullable String text) {
        String name = required(field, text).strip();
        if (name.isEmpty()
                || name.length() > MAX_NAME_LENGTH
                || UNPRINTABLE.matcher(name).find()) {
            throw ApiError.unprocessable(
                    field + " must be one line of 1 to " + MAX_NAME_LENGTH + " printable characters");
        }
        return name;
    }

    /** For a route whose body is a file. The boundaries of a form would be read as part of it. */
    public static void refuseForm(HttpHeaders headers) {
        String type = headers.getHeaderString(HttpHeaders.CONTENT_TYPE);
        if (type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            throw new ApiError(415, "the body must be the file itself, and not a form. With curl: --data-binary @FILE");
        }
    }

    /** The content of a form's part, whether it is a file or a value. */
    public static byte[] content(FormValue part) {
        if (!part.isFileItem()) {
            return part.getValue().getBytes(UTF_8);
        }
        FileItem item = part.getFileItem();
        if (!item.isInMemory()) {
            return InputFiles.read(item.getFile(), Integer.MAX_VALUE - 1);
        }
        try (InputStream content = item.getInputStream()) {
            return content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The items of a list with commas between them. */
    public static List<String> items(@Nullable String list) {
        return Stream.of((list == null ? "" : list).split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
