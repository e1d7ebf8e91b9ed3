package kessler.testing.stack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The kessler script of a product that has been built.
 *
 * @param directory where its commands run. The stack's state is kept there too, apart from any other stack's
 * @param settings environment variables for the commands, and so for the services
 */
public record Cli(Path script, Path directory, Map<String, String> settings) {
    /** The source tree's script. */
    public static Cli in(Path directory) {
        return new Cli(root().resolve("kessler"), directory.toAbsolutePath(), Map.of());
    }

    /** The top of the source tree. */
    public static Path root() {
        return Path.of(System.getProperty("kessler.root", ".")).toAbsolutePath().normalize();
    }

    public Cli with(Map<String, String> otherSettings) {
        return new Cli(script, directory, otherSettings);
    }

    public Path stateDirectory() {
        return directory.resolve("state");
    }

    /** Runs a command that must succeed. */
    public Run run(Object... arguments) {
        return start(arguments).succeeded();
    }

    public Run start(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(script.toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return startProgram(command);
    }

    /** Starts any program in the directory and environment that the commands get. */
    public Run startProgram(List<String> command) {
        ProcessBuilder program = new ProcessBuilder(command).directory(directory.toFile());
        Map<String, String> environment = program.environment();
        environment.keySet().removeIf(name -> name.startsWith("KESSLER_"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("KESSLER_NO_BUILD", "1");
        environment.put("KESSLER_STATE_DIR", stateDirectory().toString());
        environment.putAll(settings);
        return new Run(program, directory.resolve("output"));
    }
}
