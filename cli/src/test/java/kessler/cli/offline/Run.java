package kessler.cli.offline;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import kessler.cli.Kessler;
import kessler.cli.shell.Json;

/** One run of the command, in this process. */
record Run(int exitCode, String out, String err) {
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Kessler.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }

    String lastLine() {
        return out.lines().reduce("", (earlier, later) -> later);
    }

    JsonNode json() {
        return Json.read(out, JsonNode.class).orElseThrow(() -> new AssertionError("no JSON: " + this));
    }
}
