package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.graph.Graphs;
import dev.jnbe.runtime.graph.Measures;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Shape;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.StuckCase;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Quotes a value: evaluates it under every binder, and writes its normal form. It never recurses. At the steps that
 * {@link Sightings} picks, it looks for values that it has met before.
 */
public final class Readback {
    private static final int STEPS_BETWEEN_CHECKS = 1024;

    /** A term has at most so many nodes for each that counts towards its size. */
    private static final int NODES_PER_SIZE = 4;

    private final FlatBuilder out = new FlatBuilder();
    private final Heads heads = new Heads(out);
    private final ValueStack pending = new ValueStack();
    private final Sightings sightings = new Sightings();
    private final boolean inWorkspace = Reviver.here() != null;
    private final long maxSize;
    private final @Nullable Linkage program;
    private Variable[] bound = new Variable[8];
    private int depth;
    private List<Value> parameters = List.of();

    /** For a term that is not printed. */
    public Readback() {
        this(Budget.UNLIMITED, null);
    }

    /** No pattern variable is named like a constructor of the program, since it would read back as that. */
    public Readback(long maxSize, @Nullable Linkage program) {
        this.maxSize = maxSize;
        this.program = program;
    }

    /** Starts the term with a λ for each of these foreign variables. */
    public void abstractOver(List<Value> variables) {
        parameters = variables;
        for (int i = 0; i < variables.size(); i++) {
            bind(Flat.LAMBDA, "x");
        }
    }

    /** Takes the value over, so that its parts can be freed as they are written. */
    public void accept(Value value) {
        pending.push(value);
    }

    /** A term without references that evaluates to the normal form. */
    public Flat finish() {
        return Graphs.evaluable(finishGraph());
    }

    /** The normal form, which may be a graph. */
    public Flat finishGraph() {
        while (!pending.isEmpty()) {
            if (sightings.isWatching()) {
                advanceWatching();
            } else {
                advance(sightings.skip(STEPS_BETWEEN_CHECKS));
            }
            Run.pollInEvaluation();
            if (out.length() / NODES_PER_SIZE > maxSize) {
                throw new Stop(Stop.Reason.SIZE);
            }
        }
        Flat term = out.build();
        if (maxSize != Budget.UNLIMITED && Measures.size(term) > maxSize) {
            throw new Stop(Stop.Reason.SIZE);
        }
        return term;
    }

    /** What the term's heads stand for. */
    public List<Value> links() {
        return heads.links();
    }

    private void advance(int steps) {
        Value value = pending.pop();
        for (int step = 0; step < steps; step++) {
            value = write(inWorkspace ? Reviver.upToDate(value) : value.forced());
            if (value == null) {
                if (pending.isEmpty() || sightings.isWatching()) {
                    return;
                }
                value = pending.pop();
            }
        }
        pending.push(value);
    }

    private void advanceWatching() {
        Value value = Reviver.upToDate(pending.pop());
        if (hasParts(value) && sightings.refer(value, out, pending)) {
            return;
        }
        Value first = write(value);
        if (first != null) {
            pending.push(first);
        }
    }

    private static boolean hasParts(Value value) {
        return value instanceof Data data
                ? data.arity() > 0
                : value instanceof Applied
                        || value instanceof Closure
                        || (value instanceof Open open && open.arguments.length > 0)
                        || value instanceof StuckCall
                        || value instanceof StuckCase
                        || value instanceof Fix;
    }

    /** Writes the node, and returns its first child. The others wait on the stack. */
    private @Nullable Value write(Value value) {
        if (value instanceof Applied applied) {
            out.apply();
            if (applied.function instanceof Variable variable) {
                writeVariable(variable);
                return applied.argument;
            }
            pending.push(applied.argument);
            return applied.function;
        }
        if (value instanceof Variable variable) {
            writeVariable(variable);
            return null;
        }
        return value instanceof Data data ? writeData(data) : writeOther(value);
    }

    private void writeVariable(Variable variable) {
        if (variable.level < depth && bound[variable.level] == variable) {
            out.add(Flat.VARIABLE, variable.level);
        } else if (parameters.contains(variable)) {
            out.add(Flat.VARIABLE, parameters.indexOf(variable));
        } else {
            heads.add(variable);
        }
    }

    private @Nullable Value writeData(Data data) {
        if (data instanceof Counted run && run.count() > 1) {
            return writeRun(run);
        }
        int arity = data.arity();
        for (int i = arity - 1; i >= 0; i--) {
            out.apply();
            if (i > 0) {
                pending.push(data.field(i));
            }
        }
        heads.addConstructor(data);
        return arity == 0 ? null : data.field(0);
    }

    /** A long run is written in pieces, so that the limits are looked at in between. */
    private Value writeRun(Counted run) {
        if (run.count() > Math.min(maxSize, Integer.MAX_VALUE / 2)) {
            throw new Stop(run.base() == run ? Stop.Reason.CYCLE : Stop.Reason.SIZE);
        }
        long cells = Math.min(run.count(), STEPS_BETWEEN_CHECKS);
        for (long i = 0; i < cells; i++) {
            out.apply();
            heads.addConstructor(run);
        }
        return run.drop(cells);
    }

    private @Nullable Value writeOpen(Open open) {
        for (int i = open.arguments.length - 1; i >= 0; i--) {
            out.apply();
            pending.push(open.arguments[i]);
        }
        heads.add(open.head());
        return null;
    }

    private @Nullable Value writeOther(Value value) {
        if (value instanceof Open open) {
            return writeOpen(open);
        } else if (value instanceof Closure closure) {
            pending.push(new Resume(depth, null, 0));
            return enter(closure, Flat.LAMBDA, closure.arity());
        } else if (value instanceof StuckCall call) {
            return writeCall(call);
        } else if (value instanceof Resume resume) {
            depth = resume.depth;
            return resume.match == null ? null : writeBranch(resume.match, resume.branch);
        } else if (value instanceof StuckCase match) {
            out.add(Flat.CASE, match.shape.branchCount());
            pending.push(new Resume(depth, match, 0));
            return match.scrutinee;
        } else if (value instanceof Fix fix) {
            out.add(Flat.FIX, fix.arity + 1);
            pending.push(new Resume(depth, null, 0));
            return enter(fix.body, Flat.BINDER, fix.arity + 1);
        } else if (value instanceof Sightings.End end) {
            sightings.reach(end, out);
            return null;
        }
        writeAtom(value);
        return null;
    }

    private void writeAtom(Value value) {
        if (value instanceof Small small) {
            out.integer(small.value);
        } else if (Scalars.isScalar(value)) {
            out.scalar(Scalars.of(value));
        } else {
            heads.add(value);
        }
    }

    private Value writeCall(StuckCall call) {
        Operator operator = call.symbol.operator();
        for (int i = call.symbol.arity() - 1; i >= 0; i--) {
            if (operator == null) {
                out.apply();
            }
            if (i > 0) {
                pending.push(call.argument(i));
            }
        }
        if (operator == null) {
            heads.add(call.symbol);
        } else {
            out.add(Flat.OPERATION, operator.ordinal());
        }
        return call.argument(0);
    }

    private Value writeBranch(StuckCase match, int place) {
        int branch = match.shape.printed(place);
        pending.push(new Resume(depth, place + 1 < match.shape.branchCount() ? match : null, place + 1));
        Value[] variables = new Value[match.shape.variableCount(branch)];
        int count = 0;
        for (Shape.Node node : match.shape.pattern(branch)) {
            Value test = node.test();
            if (test == null) {
                variables[count++] = bind(Flat.BINDER, patternName(node.variable()));
                continue;
            }
            for (int i = test instanceof Symbol constructor ? constructor.arity() : 0; i > 0; i--) {
                out.apply();
            }
            writeAtom(test);
        }
        return match.enter(place, variables);
    }

    private String patternName(String name) {
        Symbol declared = program == null ? null : program.declared(name);
        return declared != null && declared.heading().isConstructor() ? patternName(name + "'") : name;
    }

    /** Applies a function of at least so many parameters to fresh variables. */
    private Value enter(Value function, int kind, int count) {
        Value body = function;
        for (int left = count; left > 0; ) {
            Closure closure = (Closure) body.forced();
            String names = closure.binders();
            Value[] variables = new Value[Math.min(left, closure.arity())];
            for (int i = 0, start = 0; i < variables.length; i++) {
                int space = names.indexOf(' ', start);
                variables[i] = bind(kind, names.substring(start, space < 0 ? names.length() : space));
                start = space + 1;
            }
            body = Calls.apply(closure, variables, 0, 0);
            left -= variables.length;
        }
        return body;
    }

    private Variable bind(int kind, String name) {
        out.bind(kind, name);
        if (depth == bound.length) {
            bound = Arrays.copyOf(bound, depth * 2);
        }
        bound[depth] = new Variable(depth);
        return bound[depth++];
    }

    /** Marks the end of a scope on the stack, and the branch that comes after it, if any. */
    private static final class Resume extends Value {
        final int depth;
        final @Nullable StuckCase match;
        final int branch;

        Resume(int depth, @Nullable StuckCase match, int branch) {
            super(Tags.INTERNAL);
            this.depth = depth;
            this.match = match;
            this.branch = branch;
        }
    }
}
