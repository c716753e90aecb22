package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.term.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A first-order term. Nodes and variables are compared by identity, so a node also stands for its position. */
sealed interface Pattern {
    /** Matches anything. */
    final class Variable implements Pattern {
        final String name;

        /** Whether it stands in for a λ, or for a function that is compared by conversion. */
        final boolean higherOrder;

        Variable(String name, boolean higherOrder) {
            this.name = name;
            this.higherOrder = higherOrder;
        }
    }

    /** A constructor, an integer, a call, or the application of a stuck term. */
    final class Node implements Pattern {
        final Key key;
        final List<Pattern> parts;

        Node(Key key, List<Pattern> parts) {
            this.key = key;
            this.parts = parts;
        }

        /** The key over new variables of this name. */
        static Node over(Key key, String name) {
            return new Node(
                    key,
                    Stream.<Pattern>generate(() -> new Variable(name, false))
                            .limit(key.arity())
                            .toList());
        }

        /** This node and all that lie below it, in prefix order. */
        List<Pattern> subterms() {
            List<Pattern> all = new ArrayList<>();
            ArrayDeque<Pattern> pending = new ArrayDeque<>(List.of(this));
            while (!pending.isEmpty()) {
                Run.poll();
                Pattern next = pending.pop();
                all.add(next);
                for (int i = next instanceof Node node ? node.parts.size() - 1 : -1; i >= 0; i--) {
                    pending.push(((Node) next).parts.get(i));
                }
            }
            return all;
        }

        /** Whether it has a call of a symbol with laws. */
        boolean hasLaws() {
            return subterms().stream()
                    .anyMatch(part -> part instanceof Node node
                            && node.key.kind() == Key.Kind.CALL
                            && node.key.head().heading().laws() != Laws.NONE);
        }

        /** The key as a term, applied to these parts. */
        Expr toExpr(List<Expr> arguments) {
            if (key.kind() == Key.Kind.SCALAR) {
                return new Expr.Literal(key.scalar(), 0);
            } else if (key.kind() == Key.Kind.APPLIED) {
                return new Expr.Apply(arguments.get(0), arguments.get(1), 0);
            }
            Symbol symbol = key.head();
            Operator operator = symbol.operator();
            if (operator != null) {
                return new Expr.Operation(operator, arguments.get(0), arguments.get(1), 0);
            }
            return Expr.apply(name(symbol), arguments);
        }

        static Expr name(Symbol symbol) {
            return symbol.heading().builtin() ? new Expr.Builtin(symbol.name(), 0) : new Expr.Name(symbol.name(), 0);
        }
    }
}
