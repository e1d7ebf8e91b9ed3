package kessler.cli.stack;

/** How long a stack's processes live, and the shell lines that see to it before they become the JVM. */
enum Lifetime {
    /** Until {@code kessler down}. */
    UNTIL_DOWN("exec \"$@\" </dev/null"),

    /** No longer than this command, however it ends: a watcher kills each when the pipe from the command closes. */
    THIS_COMMAND("exec 3<&0; (read -r line <&3; kill -9 $$) >/dev/null 2>&1 & exec \"$@\" </dev/null 3<&-");

    private final String script;

    Lifetime(String script) {
        this.script = script;
    }

    /** Ctrl-C is for the command alone, which still needs the stack to fetch the best plan. */
    String script() {
        return "trap '' INT HUP; " + script;
    }
}
