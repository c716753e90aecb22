package dev.jnbe.runtime.link;

import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The patterns of a {@code case}. */
public final class Shape extends Value {
    /** A node of a pattern, which lists them in prefix order: a constructor's symbol, a scalar, or a variable. */
    public record Node(@Nullable Value test, String variable) {}

    private final Node[][] patterns;
    private final int[] variableCounts;
    private final int[] printOrder;

    /** Reads the patterns of the case at this position. The links give the symbol of each of the term's heads. */
    public Shape(Flat term, int position, Value[] links) {
        super(Tags.INTERNAL);
        patterns = new Node[term.operand(position)][];
        variableCounts = new int[patterns.length];
        int pattern = term.end(position + 1);
        for (int i = 0; i < patterns.length; i++) {
            patterns[i] = read(term, pattern, links);
            for (Node node : patterns[i]) {
                variableCounts[i] += node.test() == null ? 1 : 0;
            }
            pattern = term.end(term.end(pattern));
        }
        printOrder = order();
    }

    /** Refuses a term that has a case with a bad pattern. */
    public static void checkAll(Flat term, Value[] links) {
        for (int position = 0; position < term.length(); position++) {
            int pattern = term.kind(position) == Flat.CASE ? term.end(position + 1) : -1;
            for (; pattern >= 0 && pattern < term.end(position); pattern = term.end(term.end(pattern))) {
                read(term, pattern, links);
            }
        }
    }

    private static Node[] read(Flat term, int start, Value[] links) {
        List<Node> nodes = new ArrayList<>();
        int fields = 0;
        for (int position = start, end = term.end(start); position < end; position++) {
            int kind = term.kind(position);
            if (kind == Flat.APPLY) {
                fields++;
                continue;
            }
            if (kind == Flat.HEAD
                    && links[term.operand(position)] instanceof Symbol symbol
                    && symbol.heading().isConstructor()
                    && symbol.arity() == fields) {
                nodes.add(new Node(symbol, ""));
            } else if (kind == Flat.BINDER && fields == 0) {
                nodes.add(new Node(null, term.binderName(position)));
            } else if ((kind == Flat.SMALL || kind == Flat.SCALAR) && fields == 0) {
                nodes.add(new Node(Scalars.value(term.scalar(position)), ""));
            } else {
                String what = kind == Flat.HEAD ? "`" + term.head(position).name() + "`" : "a term";
                throw new Refusal(
                        Place.NOWHERE, what + " in a pattern is not a constructor with " + fields + " fields");
            }
            fields = 0;
        }
        return nodes.toArray(new Node[0]);
    }

    /** Distinct constructors over variables go in declaration order; any other branches keep theirs. */
    private int[] order() {
        Map<Long, Integer> declared = new TreeMap<>();
        for (int i = 0; i < patterns.length; i++) {
            if (patterns[i][0].test() instanceof Symbol symbol && variableCounts[i] == patterns[i].length - 1) {
                declared.put((long) symbol.unit().rank() << Integer.SIZE | symbol.index(), i);
            }
        }
        int[] order = new int[patterns.length];
        Iterator<Integer> sorted = declared.values().iterator();
        for (int i = 0; i < order.length; i++) {
            order[i] = declared.size() == order.length ? sorted.next() : i;
        }
        return order;
    }

    public int branchCount() {
        return patterns.length;
    }

    /** Which branch of the source is printed in this place. */
    public int printed(int place) {
        return printOrder[place];
    }

    public Node[] pattern(int branch) {
        return patterns[branch];
    }

    public int variableCount(int branch) {
        return variableCounts[branch];
    }

    /** Whether both print the same patterns, up to the names of variables. */
    public boolean isSameAs(Shape other) {
        if (this == other || patterns.length != other.patterns.length) {
            return this == other;
        }
        for (int place = 0; place < patterns.length; place++) {
            Node[] mine = patterns[printed(place)];
            Node[] theirs = other.patterns[other.printed(place)];
            if (mine.length != theirs.length) {
                return false;
            }
            for (int i = 0; i < mine.length; i++) {
                Value a = mine[i].test();
                Value b = theirs[i].test();
                if (a != b && (a == null || b == null || !Scalars.isScalar(a) || !Scalars.same(a, b))) {
                    return false;
                }
            }
        }
        return true;
    }
}
