package dev.jnbe.compiler.syntax;

import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.TypeExpr;
import java.util.ArrayList;
import java.util.List;

/** Parses types. */
final class TypeParser {
    private final Cursor in;

    TypeParser(Cursor in) {
        this.in = in;
    }

    TypeExpr type() {
        TypeExpr from;
        if (in.peek().isName() && !in.peek().isWord(Expr.Binder.WILDCARD)) {
            Token name = in.next();
            from = new TypeExpr.Named(name.text(), atoms(), name.at());
        } else {
            from = atom();
        }
        return in.accept("->") ? new TypeExpr.Arrow(from, type(), from.at()) : from;
    }

    /** The arguments of a type, or the fields of a constructor. */
    List<TypeExpr> atoms() {
        List<TypeExpr> atoms = new ArrayList<>();
        while (!in.atNewItem() && (in.peek().isName() || in.peek().is("("))) {
            atoms.add(atom());
        }
        return atoms;
    }

    private TypeExpr atom() {
        if (!in.peek().is("(")) {
            Token name = in.name("a type");
            return name.isWord(Expr.Binder.WILDCARD)
                    ? new TypeExpr.Untyped(name.at())
                    : new TypeExpr.Named(name.text(), List.of(), name.at());
        }
        int at = in.enter().at();
        TypeExpr inner = type();
        if (in.accept(",")) {
            inner = new TypeExpr.Tuple(inner, type(), at);
        }
        in.close(")");
        return inner;
    }
}
