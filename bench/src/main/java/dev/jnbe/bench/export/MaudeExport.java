package dev.jnbe.bench.export;

import dev.jnbe.bench.export.Specification.Condition;
import dev.jnbe.bench.export.Specification.Rule;
import dev.jnbe.bench.export.Specification.Signature;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a specification as a functional module of Maude, with an equation for each rule, and reduces its queries. */
final class MaudeExport {
    private final Specification specification;
    private final StringBuilder out = new StringBuilder("set show command off .\nfmod EXPORT is\n");

    MaudeExport(Specification specification) {
        this.specification = specification;
    }

    String text() {
        out.append("  sorts ")
                .append(String.join(" ", specification.constructors().keySet()))
                .append(" .\n");
        specification
                .constructors()
                .values()
                .forEach(all -> all.forEach(constructor -> declare(constructor, " [ctor]")));
        specification.operations().forEach(operation -> declare(operation, ""));
        specification.rules().forEach(this::equation);
        out.append("endfm\n");
        specification
                .queries()
                .forEach(query -> out.append("reduce ").append(term(query)).append(" .\n"));
        return out + "quit\n";
    }

    private void declare(Signature signature, String attributes) {
        out.append("  op %s : %s -> %s%s .\n"
                .formatted(signature.name(), String.join(" ", signature.arguments()), signature.result(), attributes));
    }

    private void equation(Rule rule) {
        StringJoiner conditions = new StringJoiner(" /\\ ", " if ", "").setEmptyValue("");
        for (Condition test : rule.conditions()) {
            conditions.add(term(test.left()) + (test.equal() ? " = " : " =/= ") + term(test.right()));
        }
        out.append("  %s %s = %s%s .\n"
                .formatted(
                        rule.conditions().isEmpty() ? "eq" : "ceq", term(rule.left()), term(rule.right()), conditions));
    }

    private static String term(Tree term) {
        if (term.kind() == Tree.Kind.VARIABLE) {
            return term.name() + ":" + term.sort();
        }
        return term.arguments().isEmpty()
                ? term.name()
                : term.arguments().stream()
                        .map(MaudeExport::term)
                        .collect(Collectors.joining(", ", term.name() + "(", ")"));
    }
}
