package dev.jnbe.compiler.check;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Head;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A subterm of a flat term. The variables that are bound around it count as free ones. Nothing here recurses. */
final class Excerpt implements Subject {
    final Flat term;
    final int position;
    private final List<String> outerNames;
    private final Linkage linkage;

    /** {@code outerNames} has the name of each variable that is bound around the position, by level. */
    Excerpt(Flat term, int position, List<String> outerNames, Linkage linkage) {
        this.term = term;
        this.position = position;
        this.outerNames = outerNames;
        this.linkage = linkage;
    }

    static Excerpt of(Flat term, Linkage linkage) {
        return new Excerpt(term, 0, List.of(), linkage);
    }

    /** The term with these values for its variables. Values that it does not use are not copied. */
    static Flat substitute(Expr term, Map<String, Excerpt> values) {
        List<String> used = Flattener.flatten(term).heads().stream()
                .filter(head -> !head.builtin() && values.containsKey(head.name()))
                .map(Head::name)
                .toList();
        FlatBuilder out = new FlatBuilder();
        used.forEach(name -> out.apply());
        Flat function = Flattener.flatten(Expr.lambda(used, term, 0));
        for (int node = 0; node < function.length(); node++) {
            out.copy(function, node);
        }
        used.forEach(name -> requireNonNull(values.get(name)).copyTo(out));
        return out.build();
    }

    /** The term with values written in the place of some names. Where it has binders, they must have none. */
    static Flat inline(Flat term, Map<String, Excerpt> values) {
        FlatBuilder out = new FlatBuilder();
        for (int node = 0; node < term.length(); node++) {
            boolean named = term.kind(node) == Flat.HEAD && !term.head(node).builtin();
            Excerpt value = named ? values.get(term.head(node).name()) : null;
            if (value == null) {
                out.copy(term, node);
            } else {
                value.copyTo(out);
            }
        }
        return out.build();
    }

    int headPosition() {
        int head = position;
        while (term.kind(head) == Flat.APPLY) {
            head++;
        }
        return head;
    }

    /** Its scalar, its constructor or its call if that has just its own arguments, or else null. */
    @Nullable
    Key key() {
        int head = headPosition();
        Key key =
                switch (term.kind(head)) {
                    case Flat.SMALL, Flat.SCALAR -> Key.of(term.scalar(head));
                    case Flat.HEAD -> Key.of(linkage.resolve(term.head(head)));
                    case Flat.OPERATION -> Key.of(linkage.operator(term.operator(head)));
                    default -> null;
                };
        int count = head - position + (term.kind(head) == Flat.OPERATION ? 2 : 0);
        if (key != null && key.arity() == count) {
            return key;
        }
        return head > position ? Key.APPLIED : null;
    }

    @Override
    public @Nullable Key rigidKey() {
        Key key = key();
        return key == null || key.isStuck() ? null : key;
    }

    /** The parts that go with its {@link #key}. */
    @Override
    public List<Excerpt> arguments() {
        Key key = requireNonNull(key());
        int next = key.kind() == Key.Kind.APPLIED ? position + 1 : headPosition() + 1;
        return following(next, key.arity());
    }

    /** So many subterms, one after another from this position of the same scope. */
    List<Excerpt> following(int start, int count) {
        List<Excerpt> parts = new ArrayList<>();
        for (int next = start; parts.size() < count; next = term.end(next)) {
            parts.add(new Excerpt(term, next, outerNames, linkage));
        }
        return parts;
    }

    @Override
    public Excerpt excerpt() {
        return this;
    }

    /** Compares it with another of the same scope, up to the names of bound variables. */
    boolean isSameAs(Excerpt other) {
        return length() == other.length() && whole().alphaEquals(other.whole());
    }

    private int length() {
        return term.end(position) - position;
    }

    private Flat whole() {
        FlatBuilder out = new FlatBuilder();
        copyTo(out);
        return out.build();
    }

    private void copyTo(FlatBuilder out) {
        for (int node = position, end = term.end(position); node < end; node++) {
            Run.poll();
            copyNode(node, out, true);
        }
    }

    /** A copy that is to be evaluated must not take an outer variable for a declared name. */
    void copyNode(int node, FlatBuilder out, boolean evaluated) {
        if (term.kind(node) != Flat.VARIABLE) {
            out.copy(term, node);
        } else if (term.operand(node) >= outerNames.size()) {
            out.add(Flat.VARIABLE, term.operand(node) - outerNames.size());
        } else {
            String name = outerNames.get(term.operand(node));
            while (evaluated && !linkage.resolve(new Head(name, false)).isFree()) {
                name += "'";
            }
            out.head(name, false);
        }
    }
}
