package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Lends the shared stack to the tests in libs/python. {@code -Dkessler.python=PROGRAM} names a Python that has their
 * libraries. They kill the planner, so they come last.
 */
@Order(Integer.MAX_VALUE)
class PythonIT {
    private static final String LIBRARIES =
            "httpx pandas tqdm hatchling ipykernel jsonschema matplotlib nbclient pip pytest";
    private static final String HAS_THEM =
            "import sys, importlib.util as u; sys.exit(sys.version_info < (3, 11) or not all(map(u.find_spec, sys.argv[1].split())))";

    @RegisterExtension
    static final SharedStack SHARED = new SharedStack();

    private static String python;

    @BeforeAll
    static void findPython() {
        python = Shared.program(System.getProperty("kessler.python", "python3")).toString();
        Shared.require(
                SHARED.stack()
                                .cli()
                                .startProgram(List.of(python, "-c", HAS_THEM, LIBRARIES))
                                .exitCode()
                        == 0,
                "Python 3.11 with " + LIBRARIES);
    }

    @Test
    void thePackageAndTheNotebookPassTheirTests() {
        Cli cli = SHARED.stack().cli();
        Map<String, String> settings = new HashMap<>(cli.settings());
        settings.put("TEST_STACK", cli.stateDirectory().toString());
        Path tests = Cli.root().resolve("libs/python");

        try (Run pytest = cli.with(settings)
                .startProgram(List.of(python, "-m", "pytest", "-q", "--durations=5", tests.toString()))) {
            System.out.println(pytest.succeeded().out());
            assertThat(pytest.out()).containsPattern("\\d+ passed").doesNotContain("skipped");
        }
    }
}
