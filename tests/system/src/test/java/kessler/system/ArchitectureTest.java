package kessler.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kessler.testing.stack.Cli;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] LIBRARIES = {
        "kessler.orbits..", "kessler.transfers..", "kessler.search..", "kessler.scoring..", "kessler.messages.."
    };

    /** Each module's package under kessler, and those that it may use. No service may use another. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            entry("orbits", List.of()),
            entry("transfers", List.of("orbits")),
            entry("search", List.of("transfers", "orbits")),
            entry("scoring", List.of("orbits")),
            entry("messages", List.of("orbits")),
            entry("console", List.of("messages", "orbits")),
            entry("kit", List.of("messages", "orbits")),
            entry("ephemeris", List.of("kit", "messages", "orbits")),
            entry("transfer", List.of("kit", "messages", "transfers", "orbits")),
            entry("planner", List.of("kit", "console", "messages", "search", "transfers", "orbits")),
            entry("validator", List.of("kit", "messages", "scoring", "orbits")),
            entry("broker", List.of()),
            entry("cli", List.of("console", "messages", "search", "transfers", "scoring", "orbits")));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of(
                            "libs/orbits",
                            "libs/transfers",
                            "libs/search",
                            "libs/scoring",
                            "libs/messages",
                            "libs/console",
                            "libs/service-kit",
                            "ephemeris-service",
                            "transfer-service",
                            "planner-service",
                            "validator-service",
                            "cli/broker",
                            "cli")
                    .map(module -> Cli.root().resolve(module).resolve("target/classes"))
                    .toList());

    @Test
    void modulesDependOnlyAlongTheArrows() {
        LayeredArchitecture architecture = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (String layer : MAY_USE.keySet()) {
            architecture = architecture.layer(layer).definedBy("kessler." + layer + "..");
        }
        for (String layer : MAY_USE.keySet()) {
            String[] used = MAY_USE.get(layer).toArray(String[]::new);
            architecture = used.length == 0
                    ? architecture.whereLayer(layer).mayNotAccessAnyLayer()
                    : architecture.whereLayer(layer).mayOnlyAccessLayers(used);
        }
        architecture.check(PRODUCT);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("kessler.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noModuleUsesAnothersInternals() {
        for (String module : MAY_USE.keySet()) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage("kessler." + module + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("kessler." + module + "..internal..")
                    .check(PRODUCT);
        }
    }

    @Test
    void librariesKnowNothingOfQuarkusOrKafka() {
        noClasses()
                .that()
                .resideInAnyPackage(LIBRARIES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "io.vertx..",
                        "jakarta..",
                        "org.eclipse.microprofile..",
                        "org.apache.kafka..")
                .check(PRODUCT);
    }

    @Test
    void validatorDoesNotShareTheOptimisersIntegrator() {
        classes()
                .that()
                .haveSimpleName("J2Propagator")
                .should()
                .onlyHaveDependentClassesThat()
                .resideOutsideOfPackages("kessler.scoring..", "kessler.validator..")
                .check(PRODUCT);
    }
}
