package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import java.util.List;

/** A type as it is written. */
public sealed interface TypeExpr {
    int at();

    /** {@code Int}, a data type or a type variable. */
    record Named(String name, List<TypeExpr> arguments, int at) implements TypeExpr {}

    record Arrow(TypeExpr from, TypeExpr to, int at) implements TypeExpr {}

    /** {@code (a, b)}: the prelude's pair, which no declaration hides. */
    record Tuple(TypeExpr first, TypeExpr second, int at) implements TypeExpr {}

    /** The field {@code _}, which has no type. */
    record Untyped(int at) implements TypeExpr {}

    /** The type in the language's notation. */
    default String text() {
        StringBuilder out = new StringBuilder();
        write(this, 0, out);
        return out.toString();
    }

    /** The context is 0 anywhere, 1 to the left of an arrow, and 2 for an argument. */
    private static void write(TypeExpr type, int context, StringBuilder out) {
        Run.poll();
        if (type instanceof Arrow arrow) {
            out.append(context > 0 ? "(" : "");
            write(arrow.from(), 1, out);
            write(arrow.to(), 0, out.append(" -> "));
            out.append(context > 0 ? ")" : "");
        } else if (type instanceof Tuple tuple) {
            write(tuple.first(), 0, out.append('('));
            write(tuple.second(), 0, out.append(", "));
            out.append(')');
        } else if (!(type instanceof Named named)) {
            out.append('_');
        } else {
            boolean parenthesised = context > 1 && !named.arguments().isEmpty();
            out.append(parenthesised ? "(" : "").append(named.name());
            for (TypeExpr argument : named.arguments()) {
                write(argument, 2, out.append(' '));
            }
            out.append(parenthesised ? ")" : "");
        }
    }
}
