package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Stop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a {@link Flat} node by node, in prefix order. */
public final class FlatBuilder {
    private static final int OPERAND_BITS = Integer.SIZE - Flat.KIND_BITS;
    private static final int MAX_OPERAND = (1 << (OPERAND_BITS - 1)) - 1;

    private final Ints code = new Ints();
    private final List<Head> heads = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Scalar> scalars = new ArrayList<>();
    private final Map<String, Integer> nameIndexes = new HashMap<>();
    private final Map<String, Integer> headIndexes = new HashMap<>();
    private final Map<String, Integer> builtinIndexes = new HashMap<>();
    private @Nullable BitSet targets;

    public FlatBuilder() {}

    /** Starts with the tables of another term, so that its nodes can be added as they are. */
    public FlatBuilder(Flat tables) {
        heads.addAll(tables.heads());
        names.addAll(tables.names());
        scalars.addAll(tables.scalars());
    }

    public int length() {
        return code.size();
    }

    public void add(int kind, int operand) {
        if (operand > MAX_OPERAND) {
            throw new Stop(Stop.Reason.SIZE);
        }
        code.add(operand << Flat.KIND_BITS | kind);
    }

    public void apply() {
        code.add(Flat.APPLY);
    }

    /** Whether a reference to this position can still be written. */
    public boolean reaches(int start) {
        return length() - start <= MAX_OPERAND;
    }

    /** Adds a {@link Flat#REFERENCE} to the subterm that starts there. */
    public void reference(int start) {
        int word = code.get(start);
        int target = (word & Flat.KIND_MASK) == Flat.REFERENCE ? start - (word >> Flat.KIND_BITS) : start;
        add(Flat.REFERENCE, length() - target);
        if (targets == null) {
            targets = new BitSet();
        }
        targets.set(target);
    }

    /** Writes some nodes again, with the levels from {@code depth} upwards moved by {@code shift}. */
    public void repeat(int start, int end, int depth, int shift) {
        for (int position = start; position < end; position++) {
            int word = code.get(position);
            if (shift != 0 && (word & Flat.KIND_MASK) == Flat.VARIABLE && word >> Flat.KIND_BITS >= depth) {
                add(Flat.VARIABLE, (word >> Flat.KIND_BITS) + shift);
            } else {
                code.add(word);
            }
        }
    }

    /** Adds a λ, a {@code let} or a binder. */
    public void bind(int kind, String name) {
        Integer index = nameIndexes.get(name);
        if (index == null) {
            index = names.size();
            names.add(name);
            nameIndexes.put(name, index);
        }
        add(kind, index);
    }

    /** Enters a head that is distinct from all others, whatever its name, and returns its index. */
    public int declare(Head head) {
        heads.add(head);
        return heads.size() - 1;
    }

    public void head(String name, boolean builtin) {
        Map<String, Integer> indexes = builtin ? builtinIndexes : headIndexes;
        Integer index = indexes.get(name);
        if (index == null) {
            index = declare(new Head(name, builtin));
            indexes.put(name, index);
        }
        add(Flat.HEAD, index);
    }

    public void integer(long value) {
        if (value >= -MAX_OPERAND && value <= MAX_OPERAND) {
            add(Flat.SMALL, (int) value);
        } else {
            add(Flat.SCALAR, scalars.size());
            scalars.add(Scalar.of(value));
        }
    }

    public void scalar(Scalar value) {
        if (value.isSmall()) {
            integer(value.integer().longValue());
        } else {
            add(Flat.SCALAR, scalars.size());
            scalars.add(value);
        }
    }

    /** Copies one node of another term, without its children. */
    public void copy(Flat from, int position) {
        int kind = from.kind(position);
        if (from.binds(position)) {
            bind(kind, from.binderName(position));
        } else if (kind == Flat.HEAD) {
            head(from.head(position).name(), from.head(position).builtin());
        } else if (kind == Flat.SCALAR) {
            scalar(from.scalar(position));
        } else {
            code.add(from.word(position));
        }
    }

    public Flat build() {
        return new Flat(code, heads, names, scalars, targets);
    }
}
