package dev.jnbe.compiler.types;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Source;
import dev.jnbe.runtime.types.TypeError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A term or pattern of a source, in the form that inference reads, and the way back from there to its text. */
final class Phrase {
    final Flat flat;
    private final Expr tree;
    private final Source source;

    Phrase(Expr tree, Source source) {
        this.flat = Flattener.flatten(tree);
        this.tree = tree;
        this.source = source;
    }

    /** Adds the definitions that it mentions, other than under these names. */
    void addMentions(Declared declared, Set<String> variables, Set<Definition> mentions) {
        List<Head> heads = new ArrayList<>(flat.heads());
        for (int position = 0; position < flat.length(); position++) {
            if (flat.kind(position) == Flat.OPERATION) {
                heads.add(new Head(flat.operator(position).spelling(), true));
            }
        }
        for (Head head : heads) {
            Definition definition = declared.definition(head);
            if (definition != null && (head.builtin() || !variables.contains(head.name()))) {
                mentions.add(definition);
            }
        }
    }

    /** The error, which is about a position of the flat form, at its place in the source. */
    Problem locate(TypeError error) {
        ArrayDeque<Expr> pending = new ArrayDeque<>();
        Expr node = tree;
        // Both forms have their nodes in the same order, and a flat fixpoint has one more for each binder.
        for (int next = width(node); next <= error.at(); next += width(node)) {
            Run.poll();
            List<Expr> parts = node.parts();
            for (int i = parts.size() - 1; i >= 0; i--) {
                pending.push(parts.get(i));
            }
            node = pending.pop();
        }
        return Problem.error(source.at(node.at()), error.reason());
    }

    private static int width(Expr node) {
        return node instanceof Expr.Fix ? 1 + node.binders().size() : 1;
    }
}
