package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term in prefix order, one int a node, with de Bruijn levels for variables. Results have this form: the collector
 * need not trace it, and walking it is a loop at any depth. It is immutable, and jars store it as it is.
 *
 * <p>It is a tree unless it {@link #isGraph}. Only {@code Term} holds graphs; {@code Graphs} measures and compares them,
 * and makes trees of them for everything else.
 */
public final class Flat {
    /** Followed by a function and an argument. */
    public static final int APPLY = 0;
    /** The operand is a level. */
    public static final int VARIABLE = 1;
    /** The operand indexes the heads. */
    public static final int HEAD = 2;
    /** The operand is the integer itself. */
    public static final int SMALL = 3;
    /** The operand indexes the scalars, which are the strings and the other integers. */
    public static final int SCALAR = 4;
    /** A variable of a pattern or of a fixpoint; the operand indexes the names. */
    public static final int BINDER = 5;
    /** The operand indexes the names. Followed by the body. */
    public static final int LAMBDA = 6;
    /** The operand is an {@link Operator}'s ordinal. Followed by two terms. */
    public static final int OPERATION = 7;
    /** The operand indexes the names. Followed by the value and the body, which both see the variable. */
    public static final int LET = 8;
    /** The operand counts the binders that follow, the function's own first. Then comes the body. */
    public static final int FIX = 9;
    /** The operand counts the branches. Followed by the scrutinee, and a pattern and a body for each. */
    public static final int CASE = 10;
    /**
     * Stands for a subterm that has ended, outside patterns; the operand is the distance back to its start. The binders
     * of its free variables are in scope here too, and one that is a {@code let} has both in its value or in its body.
     */
    public static final int REFERENCE = 11;

    static final int KIND_BITS = 4;
    static final int KIND_MASK = (1 << KIND_BITS) - 1;

    private final Ints code;
    private final List<Head> heads;
    private final List<String> names;
    private final List<Scalar> scalars;
    private final @Nullable BitSet targets;
    private volatile @Nullable Ints ends;

    public Flat(Ints code, List<Head> heads, List<String> names, List<Scalar> scalars) {
        this(code, heads, names, scalars, null);
    }

    Flat(Ints code, List<Head> heads, List<String> names, List<Scalar> scalars, @Nullable BitSet targets) {
        this.targets = targets;
        this.code = code;
        this.heads = heads;
        this.names = names;
        this.scalars = scalars;
    }

    /** The same nodes, with other entries in the table of names. */
    public Flat withNames(List<String> others) {
        return new Flat(code, heads, others, scalars, targets);
    }

    /** Whether it has references. */
    public boolean isGraph() {
        return targets != null;
    }

    /** Whether a reference stands for the subterm that starts here. */
    public boolean isTarget(int position) {
        return targets != null && targets.get(position);
    }

    /** The first target from this position on, or the length. */
    public int nextTarget(int position) {
        int next = targets == null ? -1 : targets.nextSetBit(position);
        return next < 0 ? length() : next;
    }

    /** Where the subterm starts that this reference stands for; that is no reference. */
    public int target(int position) {
        return position - operand(position);
    }

    /** The number of nodes; the root is at position 0. */
    public int length() {
        return code.size();
    }

    public int word(int position) {
        return code.get(position);
    }

    public int kind(int position) {
        return code.get(position) & KIND_MASK;
    }

    public int operand(int position) {
        return code.get(position) >> KIND_BITS;
    }

    public List<Head> heads() {
        return heads;
    }

    public List<String> names() {
        return names;
    }

    public List<Scalar> scalars() {
        return scalars;
    }

    public Head head(int position) {
        return heads.get(operand(position));
    }

    public String binderName(int position) {
        return names.get(operand(position));
    }

    public Scalar scalar(int position) {
        return kind(position) == SMALL ? Scalar.of(operand(position)) : scalars.get(operand(position));
    }

    public Operator operator(int position) {
        return Operator.numbered(operand(position));
    }

    public boolean binds(int position) {
        int kind = kind(position);
        return kind == LAMBDA || kind == BINDER || kind == LET;
    }

    /** Whether the node is a binder, and not one of a fixpoint. */
    boolean isPatternVariable(int position) {
        int before = position;
        while (kind(before) == BINDER) {
            before--;
        }
        return before < position && kind(before) != FIX;
    }

    public boolean isBuiltin(int position, String name) {
        return kind(position) == HEAD && head(position).isBuiltin(name);
    }

    /** Whether the node is a case with just the branches {@code False} and {@code True}, in either order. */
    public boolean isConditional(int position) {
        if (kind(position) != CASE || operand(position) != 2) {
            return false;
        }
        int first = end(position + 1);
        int second = end(end(first));
        return (isBuiltin(first, Head.FALSE) && isBuiltin(second, Head.TRUE))
                || (isBuiltin(first, Head.TRUE) && isBuiltin(second, Head.FALSE));
    }

    public int childCount(int position) {
        return switch (kind(position)) {
            case APPLY, OPERATION, LET -> 2;
            case LAMBDA -> 1;
            case FIX -> operand(position) + 1;
            case CASE -> 2 * operand(position) + 1;
            default -> 0;
        };
    }

    /** The position after the subterm that starts here. */
    public int end(int position) {
        int kind = kind(position);
        return kind != APPLY && kind <= BINDER ? position + 1 : ends().get(position);
    }

    /** The position after the scope of the variable that is bound here. */
    public int scopeEnd(int position) {
        return ends().get(position);
    }

    private Ints ends() {
        Ints known = ends;
        if (known == null) {
            known = measure();
            ends = known;
        }
        return known;
    }

    /** Works backwards, so children are measured first. A binder's entry holds the end of its scope. */
    private Ints measure() {
        Ints table = new Ints(length());
        for (int position = length() - 1; position >= 0; position--) {
            Run.poll();
            int kind = kind(position);
            int end = position + 1;
            int pattern = end;
            for (int child = 0, count = childCount(position); child < count; child++) {
                int start = end;
                end = kind(start) == BINDER ? start + 1 : table.get(start);
                if (kind == CASE && child % 2 == 1) {
                    pattern = start;
                } else if ((kind == CASE && child > 0) || (kind == FIX && child == count - 1)) {
                    for (int i = pattern; i < start; i++) {
                        if (kind(i) == BINDER) {
                            table.set(i, end);
                        }
                    }
                }
            }
            table.set(position, end);
        }
        return table;
    }

    /** The number of a tree's names, scalars and binders, with lists and pairs spelled out. */
    public long size() {
        long size = 0;
        for (int position = 0, length = length(); position < length; position++) {
            size += ownSize(position);
        }
        return size;
    }

    /** What a node adds to the size. An {@code if} takes back its patterns, which are not printed. */
    public int ownSize(int position) {
        int kind = kind(position);
        if (kind == CASE) {
            return isConditional(position) ? -2 : 0;
        }
        return kind != APPLY && kind != OPERATION && kind != FIX ? 1 : 0;
    }

    /** Equality of trees up to the names of bound variables. */
    public boolean alphaEquals(Flat other) {
        if (length() != other.length()) {
            return false;
        }
        for (int position = 0; position < length(); position++) {
            int kind = kind(position);
            boolean same = kind == other.kind(position)
                    && switch (kind) {
                        case HEAD ->
                            head(position).name().equals(other.head(position).name());
                        case SCALAR -> scalar(position).equals(other.scalar(position));
                        default -> binds(position) || word(position) == other.word(position);
                    };
            if (!same) {
                return false;
            }
        }
        return true;
    }
}
