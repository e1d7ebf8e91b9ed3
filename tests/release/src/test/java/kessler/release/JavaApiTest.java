package kessler.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import kessler.testing.stack.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public Java API. The release's jar holds nothing from an internal package, so those are free to change. */
class JavaApiTest {
    private static final List<String> LIBRARIES = List.of("orbits", "transfers", "search", "scoring");

    @TempDir
    Path directory;

    @Test
    void programsWrittenAgainstTheReleaseStillLinkAndCompile() throws Exception {
        Path today = jar(
                "today",
                LIBRARIES.stream()
                        .map(library -> Cli.root().resolve("libs/" + library + "/target/classes"))
                        .toList());

        assertThat(JavaApi.breaks(Release.file("contracts/java-api.jar"), today))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A {}                           | class B {}                                     | CLASS_REMOVED
            interface A { void f(); }            | interface A {}                                 | METHOD_REMOVED
            interface A { int f(); }             | interface A { long f(); }                      | RETURN_TYPE_CHANGED
            interface A { List<Long> f(); }      | interface A { List<Byte> f(); }                | GENERICS_CHANGED
            interface A {}                       | interface A { void f(); }                      | ADDED_TO_INTERFACE
            interface A { void f(); }            | interface A { void f() throws Exception; }     | NOW_THROWS
            class A { public A(int x) {} }       | class A { A(int x) {} }                        | LESS_ACCESSIBLE
            enum A { X, Y }                      | enum A { X }                                   | FIELD_REMOVED
            record A() {}                        | record A(int x) { public A() { this(0); } }    | now of [int x]
            record A(int x, int y) {}            | record A(int y, int x) {}                      | now of [int y, int x]
            sealed class A {} final class B extends A {} | sealed class A {} final class B extends A {} final class C extends A {} | now of [B, C]
            """)
    void breakIsFound(String before, String after, String finding) throws Exception {
        assertThat(JavaApi.breaks(compiled("before", before), compiled("after", after)))
                .anySatisfy(line -> assertThat(line).contains(finding));
    }

    @Test
    void additionsAreNoBreak() throws Exception {
        Path before = compiled("before", "record A(int x) { public interface I {} }");
        Path after = compiled(
                "after",
                "record A(int x) { public interface I { default void f() {} } public void g() {} public enum N {} }");

        assertThat(JavaApi.breaks(before, after)).isEmpty();
    }

    @Test
    void packagePrivateMembersAreFreeToChange() throws Exception {
        Path before = compiled("before", "class A { public A() {} A(int x) {} void f() {} int y; } class B {}");
        Path after = compiled("after", "class A { public A() {} }");

        assertThat(JavaApi.breaks(before, after)).isEmpty();
    }

    private Path compiled(String name, String declarations) throws IOException {
        Path classes = Files.createDirectory(directory.resolve(name));
        String type = declarations.replaceFirst(".*?\\b([A-Z])\\b.*", "$1");
        Path source = Files.writeString(classes.resolve(type + ".java"), "import java.util.*; public " + declarations);
        run("javac", List.of("-proc:none", "-cp", classes.toString(), source.toString()));
        return jar(name, List.of(classes));
    }

    private Path jar(String name, List<Path> classDirectories) {
        Path jar = directory.resolve(name + ".jar");
        for (Path classes : classDirectories) {
            run("jar", List.of(Files.exists(jar) ? "u0Mf" : "c0Mf", jar.toString(), "-C", classes.toString(), "."));
        }
        return jar;
    }

    private static void run(String tool, List<String> arguments) {
        int exitCode = ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(System.out, System.err, arguments.toArray(String[]::new));
        assertThat(exitCode).as("the exit code of %s %s", tool, arguments).isZero();
    }
}
