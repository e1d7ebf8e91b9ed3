package kessler.cli.stack;

import java.net.URLConnection;
import java.util.UUID;

/**
 * The JVM option that tells a member from any other process. It stands on the command line, and makes a service name
 * itself in its answer on readiness, since another stack's service may have taken the port.
 */
final class Mark {
    static final String READINESS_PATH = "/q/health/ready";

    private static final String HEADER = "Kessler-Member";
    private static final String SETTING = "-Dquarkus.http.header." + HEADER;
    private static final String PREFIX = SETTING + ".value=";

    /** Keeps the header off every other answer. */
    static final String SCOPE_OPTION = SETTING + ".path=" + READINESS_PATH;

    private Mark() {}

    static String next() {
        return PREFIX + UUID.randomUUID();
    }

    /** A process that an older Kessler started has a mark of another form and sends no header. */
    static boolean fits(String mark, URLConnection answer) {
        String named = answer.getHeaderField(HEADER);
        return named == null ? !mark.startsWith(PREFIX) : mark.equals(PREFIX + named);
    }
}
