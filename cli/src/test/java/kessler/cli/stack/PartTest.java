package kessler.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartTest {
    @ParameterizedTest
    @CsvSource({
        "KESSLER_PLANNER_JAVA_OPTS, -Xmx5g -XX:+UseG1GC, false",
        "JAVA_TOOL_OPTIONS, -XX:+UseZGC, false",
        "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, false",
        "KESSLER_PLANNER_JAVA_OPTS, -XX:+DisableExplicitGC, true",
        "KESSLER_BROKER_JAVA_OPTS, -XX:+UseG1GC, true"
    })
    void usersCollectorReplacesTheDefault(String variable, String options, boolean serial) {
        assertThat(Part.PLANNER.javaOptions(Map.of(variable, options)).contains("-XX:+UseSerialGC"))
                .isEqualTo(serial);
    }
}
