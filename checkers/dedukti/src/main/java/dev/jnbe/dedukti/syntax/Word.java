package dev.jnbe.dedukti.syntax;

import dev.jnbe.dedukti.kernel.Symbol;
import org.jspecify.annotations.Nullable;

/** A name or keyword of one file, with what it means just now, so that reading one is the only look-up. */
final class Word {
    static final int UNBOUND = -1;

    final byte[] spelling;
    final int hash;
    final Token token;

    /** The module of a qualified name, and otherwise empty. */
    final String module;

    /** Without the module. */
    final String text;

    /** That of the innermost variable of this name. */
    int level = UNBOUND;

    @Nullable
    Symbol symbol;

    /** In its bucket of {@link Words}. */
    @Nullable
    Word next;

    Word(byte[] spelling, int hash, Token token, String module, String text) {
        this.spelling = spelling;
        this.hash = hash;
        this.token = token;
        this.module = module;
        this.text = text;
    }

    /** In a left side it matches anything. Elsewhere it is a name like any other. */
    boolean isUnderscore() {
        return token == Token.NAME && text.equals("_");
    }
}
