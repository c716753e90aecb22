package dev.jnbe.compiler.syntax;

import dev.jnbe.runtime.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Advice for what people write out of habit from other languages. */
final class Habits {
    static final String SEMICOLON = "a `;` only separates bindings and branches; start a comment with `--` or `#`,"
            + " and an item in column 1";

    private static final String LETREC = "letrec";
    private static final String DERIVING = "deriving";
    private static final List<String> LAMBDAS = List.of("lambda", "fun", "fn");

    private Habits() {}

    /** The end of the message about an unexpected token, or nothing. */
    static String advice(Token before, Token found, Token after) {
        if (before.is("/") && found.is("=")) {
            return "; write `!=` for `/=`";
        } else if (found.is("{") && after.is("-")) {
            return "; straight after `of`, a `{-` starts no comment";
        } else if (found.is(".")) {
            return isNumber(before) && isNumber(after)
                    ? "; there are no fractions, only integers"
                    : "; a `.` only ends the binders of a λ, `fix` or `forall`";
        } else if (found.is(":")) {
            return "; write `::` to put an element before a list, since a `:` only gives the type of a name";
        } else if (found.is("|")) {
            return "; a `|` only separates constructors: write `if` for a guard, and `;` between branches";
        } else if ((before.is("\\") || before.is("let")) && (found.is("(") || found.is("["))) {
            return "; no pattern can stand here: bind a name, and match it with `case`";
        } else if (before.is("(") && found.kind() == Token.Kind.MARK && after.is(")")) {
            return "; an operator needs its operands: write `\\a b. a + b` for `(+)`";
        }
        return "";
    }

    /**
     * The word that was meant as a keyword, if that explains the unexpected token.
     *
     * @param passed the tokens of the item before that one
     */
    static @Nullable Token falseKeyword(List<Token> passed, Token found) {
        if (found.is(".") || found.is("->") || found.is(":") || found.is("=")) {
            for (int i = passed.size() - 1; i >= 0 && passed.get(i).isName(); i--) {
                if (i < passed.size() - 1 && LAMBDAS.contains(passed.get(i).text())) {
                    return passed.get(i);
                }
            }
        }
        for (int i = 1; i < passed.size() && found.is(",") && passed.get(0).isWord("data"); i++) {
            if (passed.get(i).isWord(DERIVING)) {
                return passed.get(i);
            }
        }
        if (found.is("=") || found.is(";") || found.is("in")) {
            for (int i = 0; i < passed.size() - 1; i++) {
                if (passed.get(i).isWord(LETREC) && passed.get(i + 1).isName()) {
                    return passed.get(i);
                }
            }
        }
        return null;
    }

    static String complaint(Token falseKeyword) {
        if (falseKeyword.isWord(DERIVING)) {
            return "`deriving` is no keyword; leave it out, since all values can be printed and compared";
        }
        return falseKeyword.described() + " is no keyword; "
                + (falseKeyword.isWord(LETREC)
                        ? "write `let`, whose bindings can use themselves"
                        : "write a function as `\\x. body` or `λx. body`");
    }

    private static boolean isNumber(Token token) {
        return token.isName() && Names.isDigits(token.text());
    }
}
