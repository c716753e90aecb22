package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.link.StuckCase;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a value back into a workspace's term. */
final class Quotation {
    /** A small term is not worth a table of its shared parts. */
    private static final int NODES_BEFORE_SHARING = 256;

    private static final int SEARCHES_BEFORE_INDEXING = 8;

    /** A term is right only under as many binders as it was made for. */
    private record Quoted(
            Syntax term, int depth, long size, @Nullable Quoted other) {}

    /** The stuck values in the normal form, if it is asked to explain. */
    @Nullable
    Causes causes;

    private final Machine machine;
    private final Frame scope;
    private final boolean unfolds;
    private final boolean explains;
    private final List<Variable> bound = new ArrayList<>();

    /** One for each level. So a shared term under two binders is in the same variables, and is evaluated once. */
    private final List<Variable> made = new ArrayList<>();

    private final IdentityHashMap<Value, Integer> levels = new IdentityHashMap<>(4);
    private final IdentityHashMap<Value, Quoted> shared = new IdentityHashMap<>(4);
    private @Nullable TermTable table;
    private boolean indexed;
    private long size;
    private int nesting;

    /** A value around the current one. It moves down at each power of two, so one that contains itself meets it. */
    private @Nullable Value landmark;

    Quotation(Machine machine, Frame scope, boolean unfolds, boolean explains) {
        this.machine = machine;
        this.scope = scope;
        this.unfolds = unfolds;
        this.explains = explains;
    }

    boolean hasLeftFreeAnyOf(Frame variables) {
        for (Value variable : variables.toArray()) {
            if (levels.getOrDefault(variable, 0) < 0) {
                return true;
            }
        }
        return false;
    }

    Syntax quote(Value start) {
        machine.requests.tick(1);
        grow(1);
        Value value = unfolds ? machine.weakHead(start) : machine.revealed(start);
        View view = View.of(value, machine);
        boolean mayRepeat = view.arguments().length > 1 || value instanceof Closure || value instanceof StuckCase;
        for (Quoted earlier = mayRepeat && !shared.isEmpty() ? shared.get(value) : null;
                earlier != null;
                earlier = earlier.other) {
            if (earlier.depth == bound.size() || earlier.term.scope == 0) {
                grow(machine.maxSize == Budget.UNLIMITED ? 0 : earlier.size);
                return earlier.term;
            }
        }
        if (explains && !(value instanceof Call) && view.kind() != View.Kind.VARIABLE && !view.isRigid()) {
            causes = new Causes(value, causes);
        }
        if (value == landmark) {
            throw new Stop(Stop.Reason.CYCLE);
        }
        Value outerLandmark = landmark;
        landmark = Integer.bitCount(++nesting) == 1 ? value : landmark;
        long before = size;
        Syntax[] arguments = new Syntax[view.arguments().length];
        Syntax head = head(view);
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = quote(view.arguments()[i]);
        }
        nesting--;
        landmark = outerLandmark;
        Syntax term = Syntax.Apply.of(head, arguments);
        if (size > NODES_BEFORE_SHARING && !unfolds) {
            table = table == null ? new TermTable() : table;
            term = table.intern(term);
        }
        if (mayRepeat && size > NODES_BEFORE_SHARING) {
            shared.put(value, new Quoted(term, bound.size(), size - before, shared.get(value)));
        }
        return term;
    }

    private void grow(long nodes) {
        if (nodes > machine.maxSize - size) {
            throw new Stop(Stop.Reason.SIZE);
        }
        size += nodes;
    }

    private Syntax head(View view) {
        if (view.kind() == View.Kind.LAMBDA) {
            if (bound.size() == made.size()) {
                made.add(new Variable(bound.size()));
            }
            Variable fresh = made.get(bound.size());
            bound.add(fresh);
            Syntax body = quote(machine.apply(view.head(), new Value[] {fresh}, 0));
            bound.remove(bound.size() - 1);
            return new Syntax.Lambda(View.binderOrName(view.head()), body);
        } else if (view.kind() == View.Kind.MATCH) {
            List<Value> variables = new ArrayList<>();
            Syntax term = new Syntax.Known(machine.program.abstracted(view.head(), variables));
            for (Value variable : variables) {
                term = Syntax.Apply.of(term, variable((Variable) variable));
            }
            return term;
        }
        return view.head() instanceof Variable variable ? variable(variable) : new Syntax.Known(view.head());
    }

    private Syntax variable(Variable variable) {
        if (variable.level < bound.size() && bound.get(variable.level) == variable) {
            return new Syntax.Index(bound.size() - 1 - variable.level);
        }
        int level = levelOf(variable);
        return level < 0 ? new Syntax.Known(variable) : new Syntax.Index(bound.size() + scope.size() - 1 - level);
    }

    /** The scope may be far larger than the term, whose variables are mostly among its last. */
    private int levelOf(Variable variable) {
        if (!indexed && levels.size() > SEARCHES_BEFORE_INDEXING) {
            Value[] all = scope.toArray();
            for (int level = all.length - 1; level >= 0; level--) {
                levels.putIfAbsent(all[level], level);
            }
            indexed = true;
        }
        Integer level = levels.get(variable);
        if (level == null) {
            level = indexed ? -1 : scope.lastIndexOf(variable);
            levels.put(variable, level);
        }
        return level;
    }
}
