package kessler.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import kessler.testing.Shared;

/** Reads an OEM with the JavaScript library ootk. Running {@code npm ci} in oem-reader installs it. */
final class Ootk {
    private static final Path FOLDER = Path.of("oem-reader");

    private Ootk() {}

    static JsonNode read(String oem) throws IOException, InterruptedException {
        Shared.required(FOLDER.resolve("node_modules/ootk"));
        Process node = new ProcessBuilder("node", FOLDER.resolve("read.js").toString())
                .redirectErrorStream(true)
                .start();
        try (OutputStream input = node.getOutputStream()) {
            input.write(oem.getBytes(UTF_8));
        }
        String output = new String(node.getInputStream().readAllBytes(), UTF_8);
        assertThat(node.waitFor()).as(output).isZero();
        return new ObjectMapper().readTree(output);
    }
}
