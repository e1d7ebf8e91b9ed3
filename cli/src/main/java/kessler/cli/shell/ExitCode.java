package kessler.cli.shell;

/** What a command tells the script that called it. */
public final class ExitCode {
    public static final int OK = 0;

    /** The input was understood, but the result is invalid or could not be had. */
    public static final int INVALID = 1;

    /** Bad usage or input. */
    public static final int USAGE = 2;

    private ExitCode() {}
}
