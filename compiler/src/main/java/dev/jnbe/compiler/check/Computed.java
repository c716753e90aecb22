package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.eval.Spine;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a term's value, which is evaluated only as far as it is looked at. */
final class Computed implements Subject {
    private final Trials trials;
    private final Flat term;
    private final int[] path;
    private final List<Computed> arguments = new ArrayList<>();
    private @Nullable Spine top;

    /** The path holds the argument numbers that lead to the part. */
    Computed(Trials trials, Flat term, int... path) {
        this.trials = trials;
        this.term = term;
        this.path = path;
    }

    private Spine top() {
        if (top == null) {
            top = trials.top(term, path);
            for (int i = 0; i < top.argumentCount(); i++) {
                int[] longer = Arrays.copyOf(path, path.length + 1);
                longer[path.length] = i;
                arguments.add(new Computed(trials, term, longer));
            }
        }
        return top;
    }

    @Override
    public @Nullable Key rigidKey() {
        Spine head = top();
        Value value = head.head();
        Key key = value instanceof Symbol symbol
                ? Key.of(symbol)
                : Scalars.isScalar(value) ? Key.of(Scalars.of(value)) : null;
        return key != null && head.binders().isEmpty() && !key.isStuck() && key.arity() == head.argumentCount()
                ? key
                : null;
    }

    @Override
    public List<Computed> arguments() {
        top();
        return arguments;
    }

    /** Of a value that is endless or huge, this gives the heads that have been looked at. */
    @Override
    public Excerpt excerpt() {
        try {
            return Excerpt.of(trials.normalise(term, path), trials.linkage);
        } catch (Trials.Unfinished unfinished) {
            Symbol head = top != null && top.binders().isEmpty() && top.head() instanceof Symbol symbol ? symbol : null;
            Expr outline = new Expr.Name(Quotation.OMITTED, 0);
            Map<String, Excerpt> parts = new HashMap<>();
            if (head != null && head.operator() == null) {
                outline = Pattern.Node.name(head);
                for (Computed argument : arguments) {
                    String name = " " + parts.size();
                    parts.put(name, argument.excerpt());
                    outline = new Expr.Apply(outline, new Expr.Name(name, 0), 0);
                }
            }
            return Excerpt.of(Excerpt.inline(Flattener.flatten(outline), parts), trials.linkage);
        }
    }
}
