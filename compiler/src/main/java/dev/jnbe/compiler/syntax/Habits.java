package dev.jnbe.compiler.syntax;

import dev.jnbe.runtime.text.Names;

/** Advice for what people write out of habit from other languages. */
final class Habits {
    private Habits() {}

    /** The end of the message about an unexpected token, or nothing. */
    static String advice(Token before, Token found, Token after) {
        if (before.is("/") && found.is("=")) {
            return "; write `!=` for `/=`";
        } else if (found.is("{") && after.is("-")) {
            return "; a comment starts with `--` and ends with its line";
        } else if (found.is(".")) {
            return isNumber(before) && isNumber(after)
                    ? "; there are no fractions, only integers"
                    : "; a `.` only ends the binders of a λ, `fix` or `forall`";
        } else if (found.is("|")) {
            return "; a `|` only separates constructors: write `if` for a guard, and `;` between branches";
        } else if ((before.is("\\") || before.is("let")) && (found.is("(") || found.is("["))) {
            return "; no pattern can stand here: bind a name, and match it with `case`";
        } else if (before.is("(") && found.kind() == Token.Kind.MARK && after.is(")")) {
            return "; an operator needs its operands: write `\\a b. a + b` for `(+)`";
        }
        return "";
    }

    private static boolean isNumber(Token token) {
        return token.isName() && Names.isDigits(token.text());
    }
}
