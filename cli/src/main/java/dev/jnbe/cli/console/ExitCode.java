package dev.jnbe.cli.console;

/** How a command ends. Of several codes the highest counts. */
public final class ExitCode {
    public static final int OK = 0;
    public static final int ASSERTION_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int LIMIT = 3;
    public static final int BUG = 70;

    private ExitCode() {}
}
