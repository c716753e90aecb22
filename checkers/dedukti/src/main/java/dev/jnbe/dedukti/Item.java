package dev.jnbe.dedukti;

import java.nio.file.Path;

/** A declaration, a command, or the rules before one dot. It is immutable. */
public final class Item {
    private final Path file;
    private final int line;
    private final String title;

    Item(Path file, int line, String title) {
        this.file = file;
        this.line = line;
        this.title = title;
    }

    /** {@return the file that it is in} */
    public Path file() {
        return file;
    }

    /** {@return its first line, counted from 1} */
    public int line() {
        return line;
    }

    /** {@return the name that it declares, or else a few words such as {@code #EVAL} or {@code a rule for plus}} */
    public String title() {
        return title;
    }

    /** {@return {@code file:line: title}} */
    @Override
    public String toString() {
        return file + ":" + line + ": " + title;
    }
}
