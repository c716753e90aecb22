package dev.jnbe.compiler.check;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Printer;
import dev.jnbe.runtime.term.RecPrinter;
import dev.jnbe.runtime.term.Scalar;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a term in a message, with {@code ...} for what does not fit. Its recursion is as deep as the text at most. */
final class Quotation {
    private static final int MAX_NODES = 48;
    private static final int MAX_ARGUMENTS = 100;
    private static final int MAX_INTEGER_BITS = 200;
    private static final int MAX_STRING_LENGTH = 80;

    static final String OMITTED = "...";

    private final Excerpt excerpt;
    private final Flat term;
    private final FlatBuilder out = new FlatBuilder();

    private Quotation(Excerpt excerpt) {
        this.excerpt = excerpt;
        this.term = excerpt.term;
    }

    /** The term between backquotes, in the notation of this file. */
    static String of(Excerpt excerpt, @Nullable SourceFile file) {
        Quotation quotation = new Quotation(excerpt);
        // A wide call gets room for each argument, or the example of a missing case would say nothing.
        int arguments = Math.min(excerpt.headPosition() - excerpt.position, MAX_ARGUMENTS);
        quotation.write(excerpt.position, Math.max(MAX_NODES, 3 * arguments));
        Flat shortened = quotation.out.build();
        if (file == null || !file.isRec()) {
            return "`" + Printer.text(shortened) + "`";
        }
        StringBuilder text = new StringBuilder("`");
        try {
            RecPrinter.print(shortened, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.append('`').toString();
    }

    /** Writes at most so many nodes, or one. */
    private void write(int position, int room) {
        List<Integer> children = new ArrayList<>();
        int head = position;
        while (term.kind(head) == Flat.APPLY && head - position < room) {
            head++;
        }
        int applications = head - position;
        int count = applications > 0 ? applications + 1 : term.childCount(position);
        int own = Math.max(1, applications);
        int needed = own;
        for (int i = 0, child = position + own; i < count && needed <= room; i++, child = term.end(child)) {
            children.add(child);
            needed += isKeptWhole(position, i) ? size(child) : 1;
        }
        boolean huge = term.kind(position) == Flat.SCALAR && isHuge(term.scalar(position));
        if (huge || (count > 0 && needed > room)) {
            writeHeadOnly(position);
            return;
        }
        for (int node = position; node < position + own; node++) {
            excerpt.copyNode(node, out, false);
        }
        int[] shares = share(position, children, room - needed);
        for (int i = 0; i < count; i++) {
            write(children.get(i), shares[i]);
        }
    }

    private static boolean isHuge(Scalar scalar) {
        return scalar.isString()
                ? scalar.string().length() > MAX_STRING_LENGTH
                : scalar.integer().bitLength() > MAX_INTEGER_BITS;
    }

    /** A call of very many arguments keeps its name when it is all that is shown. */
    private void writeHeadOnly(int position) {
        int head = position;
        while (position == excerpt.position && term.kind(head) == Flat.APPLY) {
            head++;
        }
        if (head > position && term.kind(head) == Flat.HEAD) {
            out.apply();
            out.copy(term, head);
        }
        out.head(OMITTED, false);
    }

    /** Patterns bind variables, so nothing of them can be left out. */
    private boolean isKeptWhole(int parent, int child) {
        return term.kind(parent) == Flat.CASE && child % 2 == 1;
    }

    /** Deals the spare nodes out in turns, so that small children are shown whole. */
    private int[] share(int parent, List<Integer> children, int spare) {
        int[] shares = new int[children.size()];
        Arrays.setAll(shares, i -> isKeptWhole(parent, i) ? size(children.get(i)) : 1);
        for (int left = spare, before = -1; left != before; ) {
            before = left;
            for (int i = 0; i < shares.length && left > 0; i++) {
                if (shares[i] < size(children.get(i))) {
                    shares[i]++;
                    left--;
                }
            }
        }
        return shares;
    }

    private int size(int position) {
        return term.end(position) - position;
    }
}
