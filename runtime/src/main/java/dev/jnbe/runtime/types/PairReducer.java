package dev.jnbe.runtime.types;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Ints;

/** Replaces {@code (fst t, snd t)} by {@code t}. */
final class PairReducer {
    /** The nodes before {@code t}: two applications, {@code Pair}, an application and {@code fst}. */
    private static final int PREFIX = 5;

    private PairReducer() {}

    /** Returns the term itself if it has no such pair. The result may have new ones. */
    static Flat reduce(Flat term) {
        FlatBuilder out = new FlatBuilder();
        // For each pair that is being replaced, where its first `t` ends and where the pair does.
        Ints gaps = new Ints();
        for (int position = 0; position < term.length(); ) {
            Run.poll();
            if (!gaps.isEmpty() && gaps.top() == position) {
                gaps.pop();
                position = gaps.pop();
            } else if (isRedex(term, position)) {
                gaps.add(term.end(position));
                position += PREFIX;
                gaps.add(term.end(position));
            } else {
                out.copy(term, position++);
            }
        }
        return out.length() == term.length() ? term : out.build();
    }

    private static boolean isRedex(Flat term, int position) {
        if (term.kind(position) != Flat.APPLY
                || !applies(term, position + 1, Head.PAIR)
                || !applies(term, position + 3, Head.FIRST)) {
            return false;
        }
        int first = position + PREFIX;
        int length = term.end(first) - first;
        int second = first + length + 2;
        boolean same = applies(term, second - 2, Head.SECOND) && term.end(second) - second == length;
        for (int i = 0; same && i < length; i++) {
            same = term.binds(first + i)
                    ? term.kind(first + i) == term.kind(second + i)
                    : isSameNode(term, first + i, second + i);
        }
        return same;
    }

    private static boolean isSameNode(Flat term, int one, int other) {
        if (term.kind(one) != term.kind(other)) {
            return false;
        }
        return switch (term.kind(one)) {
            case Flat.HEAD ->
                term.head(one).name().equals(term.head(other).name())
                        && term.head(one).builtin() == term.head(other).builtin();
            case Flat.SCALAR -> term.scalar(one).equals(term.scalar(other));
            default -> term.word(one) == term.word(other);
        };
    }

    private static boolean applies(Flat term, int position, String builtin) {
        return term.kind(position) == Flat.APPLY && term.isBuiltin(position + 1, builtin);
    }
}
