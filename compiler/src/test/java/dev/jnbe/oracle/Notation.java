package dev.jnbe.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints the oracle's normal forms as the language's {@code --names levels} does. */
final class Notation {
    private static final int ANYWHERE = 0;
    private static final int COMPARISON = 1;
    private static final int CONS = 2;
    private static final int SUM = 3;
    private static final int PRODUCT = 4;
    private static final int HEAD = 5;
    private static final int ARGUMENT = 6;

    private Notation() {}

    static String withLevels(Tree term) {
        return print(numbered(term, 0, term.freeNames), ANYWHERE);
    }

    private static Tree numbered(Tree term, int level, Set<String> taken) {
        List<String> names = new ArrayList<>();
        while (names.size() < term.binders.size()) {
            String name = "x" + (level + names.size());
            while (taken.contains(name)) {
                name += "'";
            }
            names.add(name);
        }
        return term.rebind(names).map(part -> numbered(part, level + names.size(), taken));
    }

    private static String print(Tree term, int context) {
        List<String> elements = new ArrayList<>();
        Tree rest = term;
        for (; rest.isCall("Cons", 2); rest = rest.part(1)) {
            elements.add(print(rest.part(0).part(1), endsInNil(rest) ? ANYWHERE : CONS + 1));
        }
        if (rest.isCall("Nil", 0)) {
            return "[" + String.join(", ", elements) + "]";
        } else if (!elements.isEmpty()) {
            return wrap(String.join(" :: ", elements) + " :: " + print(rest, CONS), CONS, context);
        } else if (term.isCall("Pair", 2)) {
            return "(" + print(term.part(0).part(1), ANYWHERE) + ", " + print(term.part(1), ANYWHERE) + ")";
        }
        return switch (term.kind) {
            case NAME -> term.text;
            case STRING -> Texts.quoted(term);
            case INTEGER -> wrap(term.text, term.text.startsWith("-") ? ANYWHERE : ARGUMENT, context);
            case APPLY -> wrap(print(term.part(0), HEAD) + " " + print(term.part(1), ARGUMENT), HEAD, context);
            case OPERATION -> operation(term, context);
            case LAMBDA -> wrap("\\" + parametersAndBody(term), ANYWHERE, context);
            case FIX ->
                wrap("fix " + String.join(" ", term.binders) + ". " + print(term.part(0), ANYWHERE), ANYWHERE, context);
            case CASE -> wrap(match(term), ANYWHERE, context);
            case BRANCH -> print(term.part(0), ANYWHERE) + " -> " + print(term.part(1), ANYWHERE);
            case LET -> throw new IllegalArgumentException("a normal form has no let");
        };
    }

    private static boolean endsInNil(Tree list) {
        return list.isCall("Cons", 2) ? endsInNil(list.part(1)) : list.isCall("Nil", 0);
    }

    private static String operation(Tree term, int context) {
        if (term.text.equals("++")) {
            return wrap(print(term.part(0), CONS + 1) + " ++ " + print(term.part(1), CONS), CONS, context);
        }
        int own = "+-".contains(term.text) ? SUM : "*/%".contains(term.text) ? PRODUCT : COMPARISON;
        String left = print(term.part(0), own == COMPARISON ? own + 1 : own);
        return wrap(left + " " + term.text + " " + print(term.part(1), own + 1), own, context);
    }

    private static String parametersAndBody(Tree lambda) {
        Tree body = lambda.part(0);
        return lambda.binders.get(0)
                + (body.kind == Tree.Kind.LAMBDA ? " " + parametersAndBody(body) : ". " + print(body, ANYWHERE));
    }

    private static String match(Tree term) {
        String scrutinee = print(term.part(0), ANYWHERE);
        List<Tree> branches = term.parts.subList(1, term.parts.size());
        if (branches.size() == 2
                && branches.get(0).part(0).isCall("False", 0)
                && branches.get(1).part(0).isCall("True", 0)) {
            return "if " + scrutinee + " then " + print(branches.get(1).part(1), ANYWHERE) + " else "
                    + print(branches.get(0).part(1), ANYWHERE);
        }
        return branches.stream()
                .map(branch -> print(branch, ANYWHERE))
                .collect(Collectors.joining("; ", "case " + scrutinee + " of { ", " }"));
    }

    private static String wrap(String text, int precedence, int context) {
        return precedence < context ? "(" + text + ")" : text;
    }
}
