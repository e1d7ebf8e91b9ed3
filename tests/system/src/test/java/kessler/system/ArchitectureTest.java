package kessler.system;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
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
        "kessler.orbits..",
        "kessler.motion..",
        "kessler.risk..",
        "kessler.scenario..",
        "kessler.exports..",
        "kessler.transfers..",
        "kessler.search..",
        "kessler.scoring..",
        "kessler.messages.."
    };

    /** Each module's package under kessler, and those that it depends on. No service may use another. */
    private static final Map<String, List<String>> DEPENDS_ON = Map.ofEntries(
            entry("orbits", List.of()),
            entry("motion", List.of("orbits")),
            entry("risk", List.of("motion")),
            entry("scenario", List.of("risk")),
            entry("exports", List.of("messages")),
            entry("transfers", List.of("scenario")),
            entry("search", List.of("transfers")),
            entry("scoring", List.of("scenario")),
            entry("messages", List.of("scenario")),
            entry("console", List.of("messages")),
            entry("kit", List.of("messages")),
            entry("ephemeris", List.of("kit")),
            entry("transfer", List.of("kit", "transfers")),
            entry("planner", List.of("kit", "console", "search", "exports")),
            entry("validator", List.of("kit", "scoring")),
            entry("broker", List.of()),
            entry("cli", List.of("console", "search", "scoring", "exports")));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of(
                            "libs/model",
                            "libs/files",
                            "libs/motion",
                            "libs/risk",
                            "libs/scenario",
                            "libs/exports",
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
        for (String layer : DEPENDS_ON.keySet()) {
            architecture = architecture.layer(layer).definedBy("kessler." + layer + "..");
        }
        for (String layer : DEPENDS_ON.keySet()) {
            String[] used = mayUse(layer).distinct().toArray(String[]::new);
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
        for (String module : DEPENDS_ON.keySet()) {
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
                .haveNameMatching(".*\\.(J2Propagator|J2Series|Lifetimes)")
                .should()
                .onlyHaveDependentClassesThat()
                .resideOutsideOfPackages("kessler.scoring..", "kessler.validator..")
                .check(PRODUCT);
    }

    @Test
    void theSearchNamesNoModelEngineOrKindOfRemoval() {
        noClasses()
                .that()
                .resideInAPackage("kessler.search..")
                .should()
                .accessTargetWhere(target(owner(simpleName("Model")))
                        .or(target(owner(simpleName("Removal"))))
                        .or(target(owner(simpleName("Descent"))))
                        .or(target(nameMatching("isEarth|isElectric|tows|checksDescent|THRUST_N|REMOVAL|DESCENT"))))
                .check(PRODUCT);
    }

    private static Stream<String> mayUse(String module) {
        return DEPENDS_ON.get(module).stream().flatMap(used -> Stream.concat(Stream.of(used), mayUse(used)));
    }
}
