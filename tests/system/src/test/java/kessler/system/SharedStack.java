package kessler.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import kessler.kit.testing.PostgresServer;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One stack for all the browser suites, which asks for an API token. It starts with the first suite that registers this
 * extension, and ends with the run. With {@code -Dkessler.postgres=true} it stores in PostgreSQL.
 *
 * <p>The suites take turns, and each finds what the earlier ones stored. Only the one with {@code @Order(EMPTY)} finds
 * it empty. None may leave a plan running.
 */
final class SharedStack implements BeforeAllCallback {
    static final String TOKEN = "console-test-token";
    static final int EMPTY = 0;

    private Stack stack;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        Fixtures.requireProgram("chromium");
        ExtensionContext.Store run = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
        stack = run.get(SharedStack.class, Stack.class);
        if (stack == null) {
            Path directory = Files.createTempDirectory(Path.of("target"), "shared-stack-");
            Map<String, String> settings =
                    new HashMap<>(Map.of("KESSLER_API_TOKEN", TOKEN, "KESSLER_BEHIND_PROXY", "true"));
            if (Boolean.getBoolean("kessler.postgres")) {
                PostgresServer postgres = PostgresServer.start();
                run.put(PostgresServer.class, postgres);
                settings.put("KESSLER_DATABASE_URL", postgres.url("postgres"));
                settings.put("KESSLER_DATABASE_USER", PostgresServer.USER);
            }
            stack = Stack.up(Cli.in(directory).with(settings));
            run.put(SharedStack.class, stack);
        }
    }

    Stack stack() {
        return stack;
    }

    /** Calls that carry the token. */
    Rest rest() {
        return stack.rest().withToken(TOKEN);
    }
}
