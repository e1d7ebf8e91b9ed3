package kessler.cli.stack;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of process in a stack, in the order in which they start. */
enum Part {
    BROKER(Jit.QUICK, "-Xmx384m"),
    /** It reads a file of 256 MB, with 200,000 element sets, while it answers queries, and ranks the sky. */
    EPHEMERIS(Jit.OPTIMISING, "-Xmx1g"),
    /** A small young generation leaves 2 GB for the search's tables. */
    PLANNER(Jit.OPTIMISING, "-Xmx2300m -XX:MaxNewSize=256m --add-modules=jdk.incubator.vector" + hugePages()),
    TRANSFER(Jit.OPTIMISING, "-Xmx384m"),
    VALIDATOR(Jit.OPTIMISING, "-Xmx512m");

    private static final String COMMON_OPTIONS = "-Xms96m -XX:-UsePerfData";
    private static final String DEFAULT_COLLECTOR = "-XX:+UseSerialGC";
    private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC");

    /** Every JVM reads these by itself. */
    private static final List<String> JVM_VARIABLES = List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS");

    private final String options;

    private enum Jit {
        /** For a part that does no numerics. */
        QUICK("-XX:TieredStopAtLevel=1"),

        /** Numerical code passes these raised thresholds at once. Code that only starts the service never does. */
        OPTIMISING(
                "-XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 -XX:Tier3CompileThreshold=6000"
                        + " -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=100000");

        private final String options;

        Jit(String options) {
            this.options = options;
        }
    }

    Part(Jit jit, String options) {
        this.options = COMMON_OPTIONS + " " + jit.options + " " + options;
    }

    /** The search reads its tables at random, and so waits less on large pages. Only Linux's JVM knows the option. */
    private static String hugePages() {
        return System.getProperty("os.name").equals("Linux") ? " -XX:+UseTransparentHugePages" : "";
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The user's own options come last, and so win. Two collectors would stop the JVM, so theirs replaces ours. */
    List<String> javaOptions(Map<String, String> environment) {
        String own = environment.getOrDefault("KESSLER_" + name() + "_JAVA_OPTS", "");
        boolean choseCollector = Stream.concat(
                        Stream.of(own), JVM_VARIABLES.stream().map(name -> environment.getOrDefault(name, "")))
                .anyMatch(COLLECTOR.asPredicate());
        String all = String.join(" ", choseCollector ? "" : DEFAULT_COLLECTOR, options, own);
        return List.of(all.strip().split("\\s+", -1));
    }
}
