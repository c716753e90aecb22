package dev.jnbe.runtime.term;

import dev.jnbe.runtime.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * How to write things so that a program reads them back, although its declarations may hide integers, keywords and the
 * prelude. This class knows no program.
 */
public class Spelling {
    /** Whether the program declares the name. */
    protected boolean isDeclared(String name) {
        return false;
    }

    protected boolean isConstructor(String name) {
        return false;
    }

    /** Whether a name of the prelude or the library has another meaning in the program. */
    protected boolean hides(String name) {
        return isDeclared(name);
    }

    /** Whether the binder is a pattern's, and under this name would be read as a constructor or an integer. */
    final boolean misreads(Flat term, int binder, String name) {
        return term.kind(binder) == Flat.BINDER
                && (Names.isDigits(name) || isConstructor(name) || (Names.isCapitalised(name) && !isDeclared(name)))
                && term.isPatternVariable(binder);
    }

    /** A numeral that is declared as a name gets leading zeros. */
    final String numeral(String digits) {
        String numeral = digits;
        while (isDeclared(numeral)) {
            numeral = "0" + numeral;
        }
        return numeral;
    }

    /** Whether a conditional can be written with {@code if}; otherwise it is a {@code case}. */
    final boolean hasIf() {
        return !isDeclared("if") && !isDeclared("then") && !isDeclared("else");
    }

    /** A closed term that means what a hidden name of the prelude does; null for any other head. */
    final @Nullable String standIn(Head head) {
        if (!head.builtin() || !hides(head.name())) {
            return null;
        }
        return switch (head.name()) {
            case Head.TRUE -> numeral("0") + " == " + numeral("0");
            case Head.FALSE -> numeral("0") + " != " + numeral("0");
            case Head.CONS -> "\\x y. x :: y";
            case Head.PAIR -> "\\x y. (x, y)";
            case Head.FIRST, Head.SECOND -> "\\p. case p" + projection(head);
            default -> null;
        };
    }

    /** What follows {@code case p} to take a component of {@code p}. */
    final String projection(Head head) {
        String name = "x";
        while (isConstructor(name)) {
            name += "'";
        }
        return " of { (" + (head.name().equals(Head.FIRST) ? name + ", _" : "_, " + name) + ") -> " + name + " }";
    }

    /** Whether a line that starts with this name is no query. */
    static boolean startsItem(String name) {
        return switch (name) {
            case "import", "use", "data", "symbol", "rule", "assert", "long" -> true;
            default -> false;
        };
    }
}
