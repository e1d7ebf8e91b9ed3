package kessler.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kessler.cli.shell.Json;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private static final String TOKEN = "KESSLER_API_TOKEN";

    /** A stack whose planner has ended. */
    private final List<Member> running = Stream.of(Part.BROKER, Part.VALIDATOR)
            .map(part -> new Member(part, 1, 0, 0, "mark", new Settings(Map.of(TOKEN, "secret")).digests(part, "mark")))
            .toList();

    @Test
    void newOrChangedVariableIsNamed() {
        Settings changed = new Settings(Map.of(TOKEN, "other", "KESSLER_VALIDATOR_JAVA_OPTS", "-Xmx1g"));

        assertThatThrownBy(() -> changed.requireHeededBy(running))
                .hasMessageContainingAll(TOKEN + " and KESSLER_VALIDATOR_JAVA_OPTS", "kessler down")
                .hasMessageNotContaining("secret");
    }

    @Test
    void shellWithoutTheTokenMayUseTheStackButNotStartAnUnguardedProcess() {
        Settings none = new Settings(Map.of("KESSLER_NO_BUILD", "1"));

        assertThatCode(() -> none.requireHeededBy(running)).doesNotThrowAnyException();
        assertThatThrownBy(() -> none.requireSharedWith(running)).hasMessageContaining(TOKEN);
    }

    @Test
    void processThatEndedMayStartWithNewSettingsOfItsOwn() {
        Settings largerHeap = new Settings(Map.of(TOKEN, "secret", "KESSLER_PLANNER_JAVA_OPTS", "-Xmx5g"));

        assertThatCode(() -> largerHeap.requireHeededBy(running)).doesNotThrowAnyException();
        assertThatCode(() -> largerHeap.requireSharedWith(running)).doesNotThrowAnyException();
    }

    @Test
    void noValueIsStored() {
        assertThat(Json.pretty(running)).contains(TOKEN).doesNotContain("secret");
    }
}
