package dev.jnbe.runtime.support;

import dev.jnbe.runtime.constant.Constant;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Deferred;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.Str;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.eval.Conversion;
import dev.jnbe.runtime.eval.RuleTests;
import dev.jnbe.runtime.eval.Solver;
import dev.jnbe.runtime.laws.Pool;
import dev.jnbe.runtime.laws.Search;
import dev.jnbe.runtime.link.Arithmetic;
import dev.jnbe.runtime.link.Literal;
import dev.jnbe.runtime.link.Shape;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.StuckCase;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The helpers that generated code calls. Jars that are made today call them on every later runtime, so a method can be
 * added but never changed or removed. Arguments may be thunks unless it says otherwise.
 */
@SuppressWarnings("exports") // The nullness marks are not needed at run time.
public final class Support {
    /** Stands for anything but a small integer among longs, and for the least long too. */
    public static final long NO_WORD = Long.MIN_VALUE;

    /** In the slot of a loop's counter, says that its value is the long beside it. It never leaves that slot. */
    public static final Value UNBOXED = new Small(0);

    private Support() {}

    // Linking

    public static Value link(Class<?> caller, int index) {
        Unit unit = Unit.of(caller);
        return unit.code().link(index).resolve(unit.linkage());
    }

    public static String text(Class<?> caller, int index) {
        return ((Symbol) link(caller, index)).name();
    }

    public static Value constant(Value link) {
        return ((Constant) link).get();
    }

    public static Value evaluatedConstant(Value link) {
        return ((Constant) link).evaluated();
    }

    public static Value literal(Value link) {
        return ((Literal) link).get();
    }

    // Control

    public static void poll() {
        Run.pollInEvaluation();
    }

    public static Value burn() {
        Run.current().burn();
        return Frame.EMPTY;
    }

    public static Value force(Value value) {
        return value.tag == Tags.THUNK ? ((Thunk) value).force() : value;
    }

    /** The value of a thunk that has one, and otherwise the argument. */
    public static Value peek(Value value) {
        return value.tag == Tags.THUNK ? ((Thunk) value).peek() : value;
    }

    public static Value defer(Value function, Value argument) {
        return new Deferred(function, argument);
    }

    public static Value knot(Value function) {
        return Deferred.knot(function);
    }

    public static Value fix(Value body, int arity) {
        return new Fix(body, arity);
    }

    /** Whether a fixpoint's call of itself unfolds, given its evaluated guard. Readback passes a variable as itself. */
    public static boolean unfolds(Value self, Value guard) {
        return self.tag == Tags.FIX && Big.isRigid(guard);
    }

    // Frames

    public static Value frame() {
        return Frame.EMPTY;
    }

    public static Value push(Value frame, Value value) {
        return ((Frame) frame).with(value);
    }

    public static Value item(Value frame, int position) {
        return ((Frame) frame).get(position);
    }

    // Stuck terms

    /** The function is one that {@link #isNeutral}. */
    public static Value applied(Value function, Value argument) {
        return new Applied(function, argument);
    }

    /** A call with one argument passes it twice, and one with more than two passes their frame twice. */
    public static Value stuckCall(Value symbol, Value first, Value second) {
        return new StuckCall((Symbol) symbol, first, second);
    }

    public static Value stuckCase(Value shape, Value scrutinee, Value branches) {
        return new StuckCase((Shape) literal(shape), scrutinee, (Frame) branches);
    }

    // Matching

    public static boolean isRigid(Value value) {
        return Reviver.isRigid(force(value));
    }

    /** What a large match is divided by: see {@link #rank}. */
    public static boolean isKeyBelow(Value value, int bound) {
        return rank(Reviver.upToDate(value)) < bound;
    }

    /** The low bits of a small integer, the hash code of a string, and the tag of any other evaluated value. */
    public static int rank(Value value) {
        return value instanceof Small small
                ? (int) small.value
                : value instanceof Str string ? string.text().hashCode() : value.tag;
    }

    /** Whether it is a variable or a stuck term as it stands, so that applying it only allocates. */
    public static boolean isNeutral(Value value) {
        return value.tag == Tags.VARIABLE || value.getClass() == Applied.class || value.tag <= Tags.FIRST_CALL;
    }

    /** Whether the evaluated value is this integer, or this string. */
    public static boolean isInteger(Value value, Value integer) {
        return Scalars.same(integer, value);
    }

    /** Whether the evaluated value is a stuck call of this symbol. */
    public static boolean isCallOf(Value value, Value symbol) {
        return value instanceof StuckCall call ? call.symbol == symbol : value == symbol;
    }

    /** An argument of a stuck call; or of a stuck application, the function and then the argument. */
    public static Value part(Value value, int position) {
        Value stuck = force(value);
        if (stuck instanceof StuckCall call) {
            return call.argument(position);
        }
        return position == 0 ? ((Applied) stuck).function : ((Applied) stuck).argument;
    }

    /** Whether an evaluated value was stuck on a workspace's global, and no longer is. */
    public static boolean isStale(Value value) {
        return Reviver.current(value) != value;
    }

    /** What a stale value has become, evaluated. */
    public static Value revive(Value value) {
        return Reviver.upToDate(value);
    }

    /** For a workspace's own rules, which leave all else that is stuck to its interpreter: whether it has a class now. */
    public static boolean isPromoted(Value value) {
        return value instanceof Open open && open.isPromoted();
    }

    /** The instance of that class. */
    public static Value promoted(Value value) {
        return force(((Open) value).current());
    }

    /** See {@link Reviver#waits}. */
    public static boolean waits(Value value) {
        return Reviver.waits(value);
    }

    /** See {@link Reviver#waited}. */
    public static boolean waited() {
        return Reviver.waited();
    }

    // Runs. A number of rounds is a small integer. A constructor that was counted when this code was compiled is not so
    // if its class has come from a jar of format 1.

    /** How often a loop can look at {@code shape >> 16} cells and drop {@code shape & 0xFFFF}, up to a limit. */
    public static Value rounds(Value subject, Value limit, int shape) {
        long cells = force(subject) instanceof Counted run ? run.extent() : 0;
        return new Small(Math.min((cells - (shape >> 16)) / (shape & 0xFFFF) + 1, ((Small) limit).value));
    }

    /** The cells of a run, up to a limit. */
    public static Value cells(Value subject, int limit) {
        return new Small(cellCount(subject, limit));
    }

    public static int cellCount(Value subject, int limit) {
        return force(subject) instanceof Counted run ? (int) Math.min(run.count(), limit) : 1;
    }

    /** What lies below so many cells, as {@link #cells} has counted them. */
    public static Value below(Value subject, int cells) {
        Data cell = (Data) force(subject);
        return cell instanceof Counted run ? (run.count() == cells ? run.base() : run.drop(cells)) : cell.field(0);
    }

    public static boolean isLong(Value subject, int cells) {
        return subject instanceof Counted run && run.count() > cells;
    }

    public static boolean areSeveral(Value rounds) {
        return ((Small) rounds).value > 1;
    }

    public static Value drop(Value subject, Value rounds, int cellsPerRound) {
        return ((Counted) force(subject)).drop(((Small) rounds).value * cellsPerRound);
    }

    /** The sample is any cell of the constructor. */
    public static Value repeat(Value sample, Value rounds, Value base, int cellsPerRound) {
        return repeat(base, sample, ((Small) rounds).value * cellsPerRound);
    }

    public static Value repeat(Value base, Value sample, long cells) {
        return sample instanceof Counted run
                ? run.repeat(cells, base)
                : oneByOne(Symbol.of((Data) sample), cells, base);
    }

    private static Value oneByOne(Symbol constructor, long cells, Value base) {
        Value result = base;
        for (long i = 0; i < cells; i++) {
            Run.poll();
            result = constructor.call(new Value[] {result}, 0);
        }
        return result;
    }

    /** The cells that a loop owes its result, after some more rounds. */
    public static long owe(long cells, Value rounds, int cellsPerRound) {
        long sum = cells + ((Small) rounds).value * cellsPerRound;
        if (sum > Long.MAX_VALUE / 2) {
            throw new Stop(Stop.Reason.SIZE);
        }
        return sum;
    }

    // Rules

    public static Value fresh() {
        return new Variable();
    }

    public static Value contracted(Value value) {
        Value evaluated = Reviver.upToDate(value);
        return evaluated instanceof Closure function ? RuleTests.contracted(function) : evaluated;
    }

    /** See {@link RuleTests#abstraction}. The symbol is the rule's own, and only says which program this is. */
    public static Value abstraction(Value body, Value arguments, Value forbidden, Value symbol) {
        return RuleTests.abstraction(
                body,
                Arrays.asList(((Frame) arguments).toArray()),
                Arrays.asList(((Frame) forbidden).toArray()),
                ((Symbol) symbol).unit().linkage());
    }

    /** See {@link Solver#solve}. The pattern has a parameter for each variable, and then one for each wildcard. */
    public static Value solution(Value pattern, Value wildcards, Value subject, Value forbidden, int variables) {
        List<Value> lambdas = Arrays.asList(((Frame) forbidden).toArray());
        return Solver.solve(pattern, variables, (int) ((Small) wildcards).value, subject, lambdas);
    }

    public static boolean isAbstracted(Value abstraction) {
        return abstraction != RuleTests.FAILED;
    }

    public static boolean areConvertible(Value left, Value right, int eta) {
        return Conversion.test(left, right, eta != 0);
    }

    public static boolean areApart(Value left, Value right, int eta) {
        if (left.tag > 0 && right.tag > 0 && (left == right || left.tag != right.tag)) {
            return left != right;
        }
        return RuleTests.apart(left, right, eta != 0);
    }

    // Symbols with laws. See Pool and Search.

    public static Value join(Value symbol, Value first, Value second) {
        return Pool.joining((Symbol) symbol, first, second);
    }

    public static Value stuckOperands(Value pool) {
        return ((Pool) force(pool)).stuck();
    }

    public static Value operands(Value subject, Value symbol) {
        return Pool.below(subject, (Symbol) symbol);
    }

    public static Value without(Value pool, Value known) {
        return ((Pool) force(pool)).without(known);
    }

    public static Value share(Value pool, int shares) {
        return ((Pool) force(pool)).share(shares);
    }

    public static boolean isSpent(Value pool) {
        return ((Pool) force(pool)).isEmpty();
    }

    public static Value findOperand(Value pool, Value prefix, Value rest) {
        return Search.forOperand((Pool) force(pool), (Frame) prefix, rest);
    }

    /** The last two parameters of the search are in one number, with the truth in its lowest bit. So it is below. */
    public static Value findNewOperand(Value pool, Value prefix, Value rest, int both) {
        return Search.forNewOperand((Pool) force(pool), (Frame) prefix, rest, both >> 1, both % 2 == 1);
    }

    public static Value findOperands(Value pool, Value rest, int both) {
        return Search.forVariable((Pool) force(pool), rest, both >> 1, both % 2 == 1);
    }

    // Integers. An operator is given by its ordinal.

    public static boolean computes(Value left, Value right, int operator) {
        return Arithmetic.computes(Operator.numbered(operator), left, right);
    }

    public static Value operateLazily(Value left, Value right, int operator) {
        return Arithmetic.lazily(Operator.numbered(operator), left, right);
    }

    public static Value add(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b && Arithmetic.sumFits(a.value, b.value)
                ? new Small(a.value + b.value)
                : Arithmetic.operate(Operator.ADD, left, right);
    }

    public static long add(long a, long b) {
        return a != NO_WORD && b != NO_WORD && Arithmetic.sumFits(a, b) ? a + b : NO_WORD;
    }

    public static Value subtract(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b && Arithmetic.differenceFits(a.value, b.value)
                ? new Small(a.value - b.value)
                : Arithmetic.operate(Operator.SUBTRACT, left, right);
    }

    public static long subtract(long a, long b) {
        return a != NO_WORD && b != NO_WORD && Arithmetic.differenceFits(a, b) ? a - b : NO_WORD;
    }

    public static Value multiply(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b && Arithmetic.productFits(a.value, b.value)
                ? new Small(a.value * b.value)
                : Arithmetic.operate(Operator.MULTIPLY, left, right);
    }

    public static long multiply(long a, long b) {
        return a != NO_WORD && b != NO_WORD && Arithmetic.productFits(a, b) ? a * b : NO_WORD;
    }

    public static Value divide(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b && b.value > 0
                ? new Small(Math.floorDiv(a.value, b.value))
                : Arithmetic.operate(Operator.DIVIDE, left, right);
    }

    public static long divide(long a, long b) {
        return a != NO_WORD && b > 0 ? Math.floorDiv(a, b) : NO_WORD;
    }

    public static Value remainder(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b && b.value > 0
                ? new Small(Math.floorMod(a.value, b.value))
                : Arithmetic.operate(Operator.REMAINDER, left, right);
    }

    public static long remainder(long a, long b) {
        return a != NO_WORD && b > 0 ? Math.floorMod(a, b) : NO_WORD;
    }

    public static Value equal(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b
                ? Arithmetic.truth(a.value == b.value)
                : Arithmetic.operate(Operator.EQUAL, left, right);
    }

    public static Value notEqual(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b
                ? Arithmetic.truth(a.value != b.value)
                : Arithmetic.operate(Operator.NOT_EQUAL, left, right);
    }

    public static Value less(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b
                ? Arithmetic.truth(a.value < b.value)
                : Arithmetic.operate(Operator.LESS, left, right);
    }

    public static Value lessOrEqual(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b
                ? Arithmetic.truth(a.value <= b.value)
                : Arithmetic.operate(Operator.LESS_OR_EQUAL, left, right);
    }

    public static Value greater(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b
                ? Arithmetic.truth(a.value > b.value)
                : Arithmetic.operate(Operator.GREATER, left, right);
    }

    public static Value greaterOrEqual(Value left, Value right) {
        return left instanceof Small a && right instanceof Small b
                ? Arithmetic.truth(a.value >= b.value)
                : Arithmetic.operate(Operator.GREATER_OR_EQUAL, left, right);
    }

    public static Value join(Value left, Value right) {
        return Arithmetic.operate(Operator.JOIN, left, right);
    }

    /** Whether both are small integers as they stand, with nothing to evaluate. */
    public static boolean areSmall(Value left, Value right) {
        return left instanceof Small && right instanceof Small;
    }

    // Integers as longs. Nothing here evaluates a thunk.

    public static long word(Value value, long unboxed) {
        return value == UNBOXED ? unboxed : value instanceof Small small ? small.value : NO_WORD;
    }

    public static Value box(Value value, long unboxed) {
        return value == UNBOXED ? new Small(unboxed) : value;
    }

    public static @Nullable Value small(long word) {
        return word == NO_WORD ? null : new Small(word);
    }

    /** {@code outcomes} are those of {@link Operator#outcomes}. */
    public static @Nullable Value compare(long a, long b, int outcomes) {
        return a == NO_WORD || b == NO_WORD ? null : Arithmetic.compare(a, b, outcomes);
    }
}
