package dev.jnbe.runtime.interpreter;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.link.Prelude;
import dev.jnbe.runtime.link.Shape;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Ints;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a term into {@link Op}s, in one pass. Closures are flat, and a closed λ is a constant. */
final class Assembler {
    /** Flat closures can take quadratic space. The compiler has a way round that, and gets such a term at once. */
    static final class TooTangled extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooTangled() {
            super(null, null, false, false);
        }
    }

    private static final int CAPTURES_PER_NODE = 16;

    private final Script script;
    private final Flat term;
    private final List<Binding> byLevel = new ArrayList<>();
    private long capturesLeft;
    private Routine routine;

    /** Whether this is a lazy query or plain definition, whose calls conversion must see even below an operator. */
    private boolean plain;

    /** The position after what has been assembled last. */
    private int next;

    Assembler(Script script) {
        this.script = script;
        this.term = script.term;
        this.routine = new Routine(script, 0, null, 0);
        this.capturesLeft = script.tier == null ? Long.MAX_VALUE : (long) CAPTURES_PER_NODE * term.length();
    }

    Routine closed() {
        plain = !script.strict;
        routine.finish(term(0, null), 0);
        return routine;
    }

    /** See {@link Procedure.Source} for the form of the term. */
    Procedure.Row row(Procedure.Source source, Procedure procedure) {
        int arity = procedure.arity();
        plain = !script.strict && !source.folds() && !procedure.hasRules();
        routine.size = source.folds() ? arity : 0;
        Pattern[] patterns = new Pattern[arity];
        next = 2 + arity + 1;
        for (int i = 0; i < arity; i++) {
            patterns[i] = pattern(next, new ArrayList<>());
        }
        int filled = routine.size;
        int sides = 2 * source.conditions().size();
        next += sides + 2;
        Op[] conditions = new Op[sides];
        for (int i = 0; i < sides; i++) {
            conditions[i] = argument(next);
        }
        // A side uses no pattern variable for the last time, since the rule goes on after it.
        BitSet all = new BitSet();
        for (Op side : conditions) {
            all.set(0, filled);
            side.markLastUses(all);
        }
        routine.finish(term(next, source.folds() ? procedure.blocked() : null), filled);
        return new Procedure.Row(source, patterns, conditions, routine);
    }

    private Binding bind(int slot) {
        Binding binding = new Binding(scope(), routine, slot);
        byLevel.add(binding);
        return binding;
    }

    private @Nullable Binding scope() {
        return byLevel.isEmpty() ? null : byLevel.get(byLevel.size() - 1);
    }

    private void leave(int depth) {
        while (byLevel.size() > depth) {
            byLevel.remove(byLevel.size() - 1);
        }
    }

    private Op variable(Binding binding) {
        return binding.constant != null ? new Op.Known(binding.constant) : new Op.Local(slotOf(binding));
    }

    /** Where the current routine has the variable; it captures one that it lacks. */
    private int slotOf(Binding binding) {
        if (binding.home == routine) {
            routine.self = binding.routine == routine ? binding.slot : routine.self;
            return binding.slot;
        }
        Integer slot = routine.captured.get(binding);
        if (slot == null) {
            if (--capturesLeft < 0) {
                throw new TooTangled();
            }
            slot = routine.size++;
            routine.captured.put(binding, slot);
        }
        return slot;
    }

    /** {@code blocked}, if given, is the result when a case at the head of the term is stuck. */
    private Op term(int position, Procedure.@Nullable Blocked blocked) {
        Run.poll();
        next = position + 1;
        return switch (term.kind(position)) {
            case Flat.VARIABLE -> variable(byLevel.get(term.operand(position)));
            case Flat.APPLY, Flat.HEAD -> isRedex(position) ? lets(position, null) : application(position);
            case Flat.SMALL -> new Op.Known(new Small(term.operand(position)));
            case Flat.SCALAR -> new Op.Known(Scalars.value(term.scalar(position)));
            case Flat.LAMBDA -> enclosed(position, false, false);
            case Flat.FIX -> new Op.MakeFix(enclosed(position, false, true), term.operand(position) - 1);
            case Flat.OPERATION ->
                plain && hasNoRules(position) ? openOperation(position, false) : operation(position, false);
            case Flat.LET -> lets(position, blocked);
            case Flat.CASE -> match(position, blocked);
            default -> throw new Refusal(Place.NOWHERE, "a pattern's variable stands outside a pattern");
        };
    }

    private Op argument(int position) {
        if (!script.strict) {
            return delayed(position);
        }
        Op op = term(position, null);
        boolean isValue = op instanceof Op.Known || op instanceof Op.Local || op instanceof Op.Fetch;
        return isValue || op instanceof Op.Construct ? op : new Op.Force(op);
    }

    /** Code that only allocates. */
    private Op delayed(int position) {
        int kind = term.kind(position);
        if (kind == Flat.OPERATION && isAtom(position + 1) && isAtom(position + 2) && hasNoRules(position)) {
            return operation(position, true);
        }
        int count = arguments(position);
        Symbol symbol = callable(position + count);
        boolean allocates = symbol != null && count == symbol.arity() && !script.strict;
        return allocates || kind == Flat.LAMBDA || isAtom(position)
                ? term(position, null)
                : enclosed(position, false, false);
    }

    private boolean isAtom(int position) {
        int kind = term.kind(position);
        return kind != Flat.APPLY && kind < Flat.BINDER && !(script.strict && kind == Flat.HEAD);
    }

    private int arguments(int position) {
        int head = position;
        while (term.kind(head) == Flat.APPLY) {
            head++;
        }
        return head - position;
    }

    private @Nullable Symbol callable(int position) {
        return term.kind(position) == Flat.HEAD
                        && script.links[term.operand(position)] instanceof Symbol symbol
                        && (symbol.heading().hasCode() || symbol.heading().isConstructor())
                ? symbol
                : null;
    }

    /**
     * A closure of the λ or the fixpoint's body, or else a thunk of the term.
     *
     * @param named whether it is the value of a let, which can refer to itself
     */
    private Op enclosed(int position, boolean named, boolean fix) {
        int parameters = fix ? term.operand(position) : 0;
        // Each partial application copies the frame, so a very long λ is cut into several.
        while (!fix && parameters < Entries.MAX_ARGUMENTS && term.kind(position + parameters) == Flat.LAMBDA) {
            parameters++;
        }
        int depth = byLevel.size();
        Routine outer = routine;
        Routine inner = new Routine(script, position, scope(), parameters);
        routine = inner;
        if (named) {
            inner.scope = bind(inner.size++);
            inner.scope.routine = inner;
        }
        for (int i = 0; i < parameters; i++) {
            bind(i);
        }
        inner.finish(term(position + parameters + (fix ? 1 : 0), null), parameters);
        leave(depth);
        routine = outer;
        int[] variables = new int[inner.captured.size()];
        int count = 0;
        for (Binding binding : inner.captured.keySet()) {
            variables[count++] = slotOf(binding);
        }
        return count == 0 && parameters > 0
                ? new Op.Known(inner.close(variables, script.links), inner)
                : new Op.Capture(inner, variables);
    }

    /** Whether it is a λ with no more arguments than parameters. Those are bound like lets, in the same frame. */
    private boolean isRedex(int position) {
        int count = arguments(position);
        for (int i = 0; i < count; i++) {
            if (term.kind(position + count + i) != Flat.LAMBDA) {
                return false;
            }
        }
        return count > 0;
    }

    private Op lets(int start, Procedure.@Nullable Blocked blocked) {
        int depth = byLevel.size();
        List<Op> values = new ArrayList<>();
        Ints slots = new Ints();
        int position = start;
        boolean atHead = true;
        while (term.kind(position) == Flat.LET || isRedex(position)) {
            int count = arguments(position);
            Op[] bound = new Op[Math.max(1, count)];
            if (count == 0) {
                bound[0] = enclosed(position + 1, true, false);
                position = next;
            } else {
                next = term.end(position + count);
                for (int i = 0; i < count; i++) {
                    bound[i] = argument(next);
                }
                position += 2 * count;
                atHead = false;
            }
            for (Op value : bound) {
                if (value instanceof Op.Known known && known.routine != null) {
                    Binding binding = bind(-1);
                    binding.routine = known.routine;
                    binding.constant = known.value;
                } else {
                    slots.add(bind(routine.size++).slot);
                    values.add(value);
                }
            }
        }
        Op body = term(position, atHead ? blocked : null);
        leave(depth);
        next = atHead ? next : term.end(start);
        int[] numbers = new int[slots.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = slots.get(i);
        }
        return values.isEmpty() ? body : new Op.Let(numbers, values.toArray(new Op[0]), body);
    }

    private Op application(int position) {
        int count = arguments(position);
        int head = position + count;
        Symbol symbol = callable(head);
        next = head + 1;
        Op function;
        if (term.kind(head) != Flat.HEAD) {
            function = term(head, null);
        } else if (symbol == null) {
            function = new Op.Known(script.links[term.operand(head)]);
        } else if (symbol.constant() != null) {
            function = new Op.Fetch(symbol.constant(), script.strict);
        } else if (count < symbol.arity()) {
            function = new Op.Known(symbol.function());
        } else {
            Op[] own = arguments(new Op[symbol.arity()], 0);
            function = symbol.heading().isConstructor() ? construction(symbol, own) : new Op.Call(symbol.body(), own);
            count -= own.length;
        }
        if (count == 0) {
            return function;
        }
        Op[] parts = new Op[count + 1];
        parts[0] = function;
        return new Op.Apply(arguments(parts, 1));
    }

    /** Closed data is built once. */
    private static Op construction(Symbol constructor, Op[] fields) {
        Value[] values = new Value[fields.length];
        for (int i = 0; i < fields.length; i++) {
            if (!(fields[i] instanceof Op.Known known) || known.value.tag == Tags.THUNK) {
                return new Op.Construct(constructor.body(), fields);
            }
            values[i] = known.value;
        }
        return new Op.Known(constructor.call(values, 0));
    }

    private Op[] arguments(Op[] parts, int from) {
        for (int i = from; i < parts.length; i++) {
            parts[i] = argument(next);
        }
        return parts;
    }

    private boolean hasNoRules(int position) {
        return script.linkage.operator(term.operator(position)).unit() == Prelude.UNIT;
    }

    private Op openOperation(int position, boolean lazy) {
        Op left = operand(position + 1);
        Op right = operand(next);
        return new Op.OperateOpenly(script.linkage.operator(term.operator(position)), left, right, lazy);
    }

    /** An operation gets no routine, since each of a long sum's would capture the variables of all below it. */
    private Op operand(int position) {
        return term.kind(position) == Flat.OPERATION && hasNoRules(position)
                ? openOperation(position, true)
                : delayed(position);
    }

    private Op operation(int position, boolean lazy) {
        Op left = term(position + 1, null);
        Op right = term(next, null);
        Operator operator = term.operator(position);
        return hasNoRules(position)
                ? new Op.Operate(operator, left, right, lazy)
                : new Op.Call(
                        script.linkage.operator(operator).body(), new Op[] {new Op.Force(left), new Op.Force(right)});
    }

    private Op match(int position, Procedure.@Nullable Blocked blocked) {
        Shape shape = new Shape(term, position, script.links);
        boolean inspected = term.kind(term.end(position + 1)) != Flat.BINDER;
        Op scrutinee = inspected ? term(position + 1, null) : argument(position + 1);
        Match.Branch[] branches = new Match.Branch[term.operand(position)];
        for (int i = 0; i < branches.length; i++) {
            int depth = byLevel.size();
            int firstSlot = routine.size;
            List<String> names = new ArrayList<>();
            Pattern pattern = pattern(next, names);
            branches[i] = new Match.Branch(pattern, firstSlot, names, term(next, blocked));
            leave(depth);
        }
        return new Match(scrutinee, shape, branches, blocked);
    }

    private Pattern pattern(int position, List<String> names) {
        Pattern[] fields = new Pattern[arguments(position)];
        int head = position + fields.length;
        next = head + 1;
        if (term.kind(head) == Flat.BINDER) {
            names.add(term.binderName(head));
            return new Pattern(bind(routine.size++).slot);
        }
        for (int i = 0; i < fields.length; i++) {
            fields[i] = pattern(next, names);
        }
        return new Pattern(
                term.kind(head) == Flat.HEAD ? script.links[term.operand(head)] : Scalars.value(term.scalar(head)),
                fields);
    }
}
