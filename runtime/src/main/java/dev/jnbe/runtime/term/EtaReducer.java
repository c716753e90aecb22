package dev.jnbe.runtime.term;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Replaces each {@code \x. f x} by {@code f} where {@code x} is not in {@code f}, from the inside out. Graphs stay graphs. */
public final class EtaReducer {
    private EtaReducer() {}

    public static Flat reduce(Flat term) {
        BitSet dropped = term.names().isEmpty() ? new BitSet() : redexes(term);
        return dropped.isEmpty() ? term : without(term, dropped);
    }

    /** The positions of the λ, the application and the variable of every redex. */
    private static BitSet redexes(Flat term) {
        // At a binder, the position of its variable's only use: 0 if there is none, -1 if there are several.
        Ints links = new Ints(term.length());
        Scopes scopes = new Scopes(term);
        for (int position = 0; position < term.length(); position++) {
            scopes.advance(position);
            if (term.kind(position) == Flat.VARIABLE) {
                int binder = scopes.binder(term.operand(position));
                links.set(binder, links.get(binder) == 0 ? position : -1);
            }
        }
        // Going backwards, each entry becomes the position of what is left of its subterm.
        BitSet dropped = new BitSet();
        for (int position = term.length() - 1; position >= 0; position--) {
            Run.poll();
            int remainder = position;
            if (term.kind(position) == Flat.LAMBDA) {
                int body = links.get(position + 1);
                int use = links.get(position);
                if (term.kind(body) == Flat.APPLY && links.get(term.end(body + 1)) == use) {
                    dropped.set(position);
                    dropped.set(body);
                    dropped.set(use);
                    remainder = links.get(body + 1);
                }
            }
            links.set(position, remainder);
        }
        return dropped;
    }

    private static Flat without(Flat term, BitSet dropped) {
        FlatBuilder out = new FlatBuilder();
        Scopes scopes = new Scopes(term);
        // For each old level, the number of binders that are kept up to and including it.
        Ints kept = new Ints();
        Map<Integer, Integer> moved = new HashMap<>();
        for (int position = 0; position < term.length(); position++) {
            scopes.advance(position);
            if (term.binds(position)) {
                while (kept.size() >= scopes.depth()) {
                    kept.pop();
                }
                kept.add((kept.isEmpty() ? 0 : kept.top()) + (dropped.get(position) ? 0 : 1));
            }
            if (term.isTarget(position)) {
                moved.put(position, out.length());
            }
            if (dropped.get(position)) {
                continue;
            }
            if (term.kind(position) == Flat.VARIABLE) {
                out.add(Flat.VARIABLE, kept.get(term.operand(position)) - 1);
            } else if (term.kind(position) == Flat.REFERENCE) {
                out.reference(requireNonNull(moved.get(term.target(position))));
            } else {
                out.copy(term, position);
            }
        }
        return out.build();
    }
}
