package kessler.cli.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import kessler.cli.shell.CommandFailure;

/** Where Kessler's programs and state are: in a source tree, or in an unpacked archive. */
record Installation(Path home, Path stateDirectory) {
    static Installation current() {
        Path home = Path.of(System.getProperty("kessler.home", ".")).toAbsolutePath();
        String chosen = System.getenv("KESSLER_STATE_DIR");
        if (chosen != null && !chosen.isBlank()) {
            return new Installation(home, Path.of(chosen).toAbsolutePath());
        }
        Path parent = isSourceTree(home) ? home : Path.of(System.getProperty("user.home"));
        return new Installation(home, parent.resolve(".kessler"));
    }

    Path jar(Part part) {
        boolean broker = part == Part.BROKER;
        String module = broker ? "broker" : part.label() + "-service";
        Path directory = isSourceTree(home)
                ? home.resolve(broker ? "cli/broker/target/app" : module + "/target/quarkus-app")
                : home.resolve("lib").resolve(module);
        Path jar = directory.resolve(broker ? "broker.jar" : "quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new CommandFailure(
                    jar + " is missing. Build it with ./mvnw package -DskipTests, or unpack the archive again");
        }
        return jar;
    }

    /** The classes that each part loads, ready parsed. A JVM passes over a file that does not fit it or its jars. */
    Path classDataDirectory() {
        return home.resolve(isSourceTree(home) ? "target" : "lib").resolve("class-data");
    }

    private static boolean isSourceTree(Path home) {
        return Files.exists(home.resolve("pom.xml"));
    }
}
