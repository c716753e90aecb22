package dev.jnbe.cli.args;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The kinds of input, which one command cannot mix. */
public enum Language {
    /** Sources and jars of jnbe's own. */
    PROGRAMS(".lam, .rec and .jar files"),
    DEDUKTI(".dk files"),
    LEAN("Lean exports");

    private static final int MAX_LEAD = 1 << 16;
    private static final int GZIP_FIRST_BYTE = 0x1f;
    private static final int GZIP_SECOND_BYTE = 0x8b;

    /** White space, and the bytes of a byte-order mark. */
    private static final String BLANK = " \t\r\n\u00ef\u00bb\u00bf";

    final String files;

    Language(String files) {
        this.files = files;
    }

    /** That of a file with this name, or the fallback if the name does not tell. */
    static Language ofFile(String file, Language fallback) {
        String name = file.toLowerCase(Locale.ROOT);
        if (name.endsWith(".dk")) {
            return DEDUKTI;
        } else if (name.endsWith(".ndjson") || name.endsWith(".ndjson.gz")) {
            return LEAN;
        }
        return name.endsWith(".lam") || name.endsWith(".rec") || name.endsWith(".jar") ? PROGRAMS : fallback;
    }

    /** An export is compressed or begins with a JSON object, as no program can. The stream is left as it was. */
    static Language ofStream(InputStream in) {
        if (!in.markSupported()) {
            return PROGRAMS;
        }
        try {
            in.mark(2 * MAX_LEAD);
            int first = afterBlanks(in);
            boolean export =
                    first == GZIP_FIRST_BYTE ? in.read() == GZIP_SECOND_BYTE : first == '{' && afterBlanks(in) == '"';
            in.reset();
            return export ? LEAN : PROGRAMS;
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read standard input: " + unreadable.getMessage(), unreadable);
        }
    }

    private static int afterBlanks(InputStream in) throws IOException {
        int next = in.read();
        for (int count = 1; count < MAX_LEAD && next >= 0 && BLANK.indexOf(next) >= 0; count++) {
            next = in.read();
        }
        return next;
    }

    /** The options that only Lean exports take. */
    static Set<Option> leanOptions() {
        return EnumSet.of(Option.AXIOMS, Option.SHOW, Option.ARENA);
    }

    /** Refuses an option that the command has only for other kinds of input. */
    void checkOption(Command command, Option option) {
        boolean forItems = option == Option.TIMEOUT
                || option == Option.TIME
                || option == Option.JOBS
                || option == Option.INTERPRET;
        boolean forLean = leanOptions().contains(option);
        boolean forDedukti = option == Option.INCLUDE || option == Option.ETA;
        boolean applies = this == PROGRAMS ? !forLean : forItems || (this == LEAN ? forLean : forDedukti);
        if (!applies) {
            throw new UsageException(command, option.flag + " does not apply to " + files);
        } else if (this == PROGRAMS && forItems && command == Command.CHECK) {
            throw new UsageException(command, "`check` takes " + option.flag + " only with .dk files and Lean exports");
        }
    }
}
