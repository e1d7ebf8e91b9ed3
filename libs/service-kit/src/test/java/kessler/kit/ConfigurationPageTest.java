package kessler.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ConfigurationPageTest {
    private static final Path ROOT = Path.of(System.getProperty("kessler.root", ".."));
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(KESSLER_\\w+):([^}]*)}");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(KESSLER_\\w+)` \\|([^|]*)\\|");

    @Test
    void thePageHasEveryVariableWithItsDefaultAndNoOther() throws IOException {
        StringBuilder settings = new StringBuilder(Files.readString(
                ROOT.resolve("libs/service-kit/src/main/resources/META-INF/microprofile-config.properties")));
        for (String service : List.of("ephemeris", "planner", "transfer", "validator")) {
            settings.append(
                    Files.readString(ROOT.resolve(service + "-service/src/main/resources/application.properties")));
        }
        List<MatchResult> variables = VARIABLE.matcher(settings).results().toList();

        Map<String, String> defaults = ROW.matcher(Files.readString(ROOT.resolve("docs/configuration.md")))
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));

        assertThat(defaults)
                .as("the variables of docs/configuration.md")
                .containsOnlyKeys(
                        variables.stream().map(variable -> variable.group(1)).collect(Collectors.toSet()));
        assertThat(variables)
                .filteredOn(variable -> !variable.group(2).isEmpty())
                .allSatisfy(variable -> assertThat(defaults.get(variable.group(1)))
                        .as("the default of %s", variable.group(1))
                        .contains("`" + variable.group(2) + "`"));
    }
}
