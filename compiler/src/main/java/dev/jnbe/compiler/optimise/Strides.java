package dev.jnbe.compiler.optimise;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Scalar;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets a loop over counted constructors take many rounds in one step. A round qualifies if it only drops cells from some
 * parameters, and adds cells to others or to the result; it may pass through other functions on its way back.
 *
 * <pre>
 * plus (S m) n = S (plus m n)     becomes, for k = rounds(x) > 1,     repeat(S, k, plus (drop(x, k)) n)
 * </pre>
 *
 * Only cells that are there already are counted, so nothing is evaluated that the single rounds would leave alone.
 */
public final class Strides {
    private static final int MAX_FUNCTIONS = 8;
    private static final int MAX_CELLS = 64;

    /** Walking so many cells is no slower than making what a stride leaves of them. */
    private static final int SHORT_RUN = 16;

    /** So many rounds of so many cells fit in a long. */
    private static final Node MAX_ROUNDS = new Node.Literal(Scalar.of(1L << 54));

    /** A parameter with cells of a constructor added, or if negative dropped. */
    private record Shift(int parameter, int cells, @Nullable Symbol constructor) {}

    /** What one way through the function has seen of its parameters. */
    private static final class Path {
        final IdentityHashMap<Node, Shift> shifts = new IdentityHashMap<>();

        /** For each parameter, how many cells have been looked at. */
        int[] depths;

        @Nullable
        Symbol[] constructors;

        /** The depths that the function's own tests have confirmed; the rest is assumed. */
        int[] certain = {};

        /** Those that it has found to be anything else. They must be passed on as they are. */
        BitSet fixed = new BitSet();

        /** The parameter that is assumed to be a fixpoint, and not the variable that readback passes for it; or -1. */
        int fixpoint = -1;

        Path(int arity) {
            depths = new int[arity];
            constructors = new Symbol[arity];
        }

        Path copy() {
            Path copy = new Path(0);
            copy.shifts.putAll(shifts);
            copy.depths = depths.clone();
            copy.constructors = constructors.clone();
            copy.fixed = (BitSet) fixed.clone();
            return copy;
        }

        void see(Shift cell) {
            depths[cell.parameter] = Math.max(depths[cell.parameter], 1 - cell.cells);
        }

        /** Takes an arm, and says whether it is that of a cell of the parameter's run. */
        boolean enter(Shift subject, Node.Arm arm) {
            Symbol constructor = arm.key().symbol();
            Symbol known = constructors[subject.parameter];
            if (constructor == null
                    || !constructor.heading().counted()
                    || (known != null && known != constructor)
                    || subject.cells <= -MAX_CELLS) {
                return false;
            }
            constructors[subject.parameter] = constructor;
            see(subject);
            shifts.put(arm.fields().get(0), new Shift(subject.parameter, subject.cells - 1, constructor));
            return true;
        }

        @Nullable
        Shift of(Node node) {
            if (!isCell(node)) {
                return shifts.get(node);
            }
            Symbol constructor = ((Node.Construct) node).constructor();
            Shift inner = of(node.children().get(0));
            return inner == null || inner.cells >= MAX_CELLS || (inner.cells != 0 && inner.constructor != constructor)
                    ? null
                    : new Shift(inner.parameter, inner.cells + 1, constructor);
        }
    }

    private final Function function;
    private final Map<Function, Node> originals;

    private Strides(Function function, Map<Function, Node> originals) {
        this.function = function;
        this.originals = originals;
    }

    public static void run(List<Function> functions) {
        Map<Function, Node> originals = new HashMap<>();
        for (Function function : functions) {
            originals.put(function, function.body);
        }
        for (Function function : functions) {
            Path start = new Path(function.arity());
            for (int i = 0; i < function.arity(); i++) {
                start.shifts.put(function.parameters.get(i), new Shift(i, 0, null));
            }
            function.body = new Strides(function, originals).visit(function.body, start);
        }
    }

    private static boolean isCell(Node node) {
        return node instanceof Node.Construct construct
                && construct.constructor().heading().counted();
    }

    /** Follows the tests at the top of the function. Any other work ends the search. */
    private Node visit(Node node, Path path) {
        Run.poll();
        List<Node> children = new ArrayList<>(node.children());
        if (node instanceof Node.Switch match && match.scrutinee() instanceof Node.Var) {
            Shift subject = path.shifts.get(match.scrutinee());
            for (int i = 1; i < children.size(); i++) {
                Path branch = path.copy();
                if (subject != null
                        && (i > match.arms().size()
                                || !branch.enter(subject, match.arms().get(i - 1)))) {
                    branch.fixed.set(subject.parameter);
                }
                children.set(i, visit(children.get(i), branch));
            }
        } else if (node instanceof Node.Join) {
            children.set(1, visit(children.get(1), path));
        } else {
            path.certain = path.depths.clone();
            Node stride = stride(node, path);
            return stride != null ? stride : node;
        }
        return node.with(children);
    }

    /** Follows a round on the assumption that the runs go on, until it calls the function again. */
    private @Nullable Node stride(Node leaf, Path path) {
        Symbol added = null;
        int cells = 0;
        boolean lazy = false;
        int entered = 0;
        Node node = leaf;
        while (node != null && cells <= MAX_CELLS && entered <= MAX_FUNCTIONS) {
            if (isCell(node) && (added == null || added == ((Node.Construct) node).constructor())) {
                added = ((Node.Construct) node).constructor();
                cells++;
                node = node.children().get(0);
            } else if (node instanceof Node.Delay || node instanceof Node.Join) {
                lazy |= node instanceof Node.Delay;
                node = node.children().get(node.children().size() - 1);
            } else if (node instanceof Node.Call call && call.function() == function) {
                return stride(leaf, path, call, new Shift(-1, cells, added), lazy);
            } else if (node instanceof Node.Call call) {
                entered++;
                node = pass(call, path) ? originals.get(call.function()) : null;
            } else {
                node = decided(node, path);
            }
        }
        return null;
    }

    private static boolean pass(Node.Call call, Path path) {
        List<Shift> arguments = new ArrayList<>();
        for (Node argument : call.children()) {
            Shift shift = path.of(argument);
            if (shift == null) {
                return false;
            }
            arguments.add(shift);
        }
        for (int i = 0; i < arguments.size(); i++) {
            path.shifts.put(call.function().parameters.get(i), arguments.get(i));
        }
        return true;
    }

    /** Where a test leads inside a run; null if that is not known. */
    private static @Nullable Node decided(Node node, Path path) {
        if (node instanceof Node.Switch match) {
            Shift subject = inRun(match.scrutinee(), path);
            for (Node.Arm arm : match.arms()) {
                if (subject != null && path.enter(subject, arm)) {
                    return arm.body();
                }
            }
        } else if (node instanceof Node.Let let) {
            Node value = Nodes.is(let.value(), Primitive.FORCE)
                    ? let.value().children().get(0)
                    : let.value();
            Shift shift = value == let.value() ? path.of(value) : inRun(value, path);
            if (shift != null) {
                path.shifts.put(let.variable(), shift);
                if (value != let.value()) {
                    path.see(shift);
                }
                return let.body();
            }
        } else if (node instanceof Node.If choice && choice.test().primitive() == Primitive.UNFOLDS) {
            Shift self = path.shifts.get(choice.test().children().get(0));
            Shift guard = inRun(choice.test().children().get(1), path);
            if (self != null && self.cells == 0 && guard != null && path.fixpoint < 0) {
                path.fixpoint = self.parameter;
                path.fixed.set(self.parameter);
                path.see(guard);
                return choice.then();
            }
        }
        return null;
    }

    private static @Nullable Shift inRun(Node node, Path path) {
        Shift shift = path.shifts.get(node);
        return shift != null && shift.cells <= 0 && path.constructors[shift.parameter] != null ? shift : null;
    }

    private @Nullable Node stride(Node leaf, Path path, Node.Call call, Shift result, boolean lazy) {
        Node.Var rounds = new Node.Var("rounds", Sort.INTEGER);
        Node count = MAX_ROUNDS;
        List<Node.Prim> conditions = new ArrayList<>();
        List<Node> arguments = new ArrayList<>();
        for (int i = 0; i < function.arity(); i++) {
            Shift shift = path.of(call.children().get(i));
            if (shift == null || shift.parameter != i) {
                return null;
            }
            Node parameter = function.parameters.get(i);
            if ((shift.cells != 0 && path.fixed.get(i)) || (shift.cells >= 0 && path.depths[i] > path.certain[i])) {
                return null;
            } else if (shift.cells < 0) {
                count = Primitive.ROUNDS.with(path.depths[i] << 16 | -shift.cells, parameter, count);
                arguments.add(Primitive.DROP.with(-shift.cells, parameter, rounds));
                // In lazy code a short run may be the top of a long one, which only counting its rounds finds out.
                if (!function.origin.lazy()) {
                    conditions.add(Primitive.IS_LONG.with(SHORT_RUN, parameter));
                }
            } else if (shift.cells > 0 && path.depths[i] > 0) {
                return null;
            } else {
                arguments.add(repeated(shift, rounds, parameter));
            }
        }
        Node again = new Node.Call(function, arguments);
        Node stride = repeated(result, rounds, lazy ? new Node.Delay(again) : again);
        if (count == MAX_ROUNDS) {
            return null;
        } else if (path.fixpoint >= 0) {
            conditions.add(Primitive.UNFOLDS.of(function.parameters.get(path.fixpoint), MAX_ROUNDS));
        }
        for (Node.Prim condition : conditions) {
            count = new Node.If(condition, count, new Node.Literal(Scalar.of(0)));
        }
        return new Node.Let(rounds, count, new Node.If(Primitive.ARE_SEVERAL.of(rounds), stride, leaf));
    }

    private static Node repeated(Shift shift, Node rounds, Node base) {
        if (shift.cells == 0) {
            return base;
        }
        Node sample = new Node.Construct(requireNonNull(shift.constructor), List.of(Nodes.NOTHING));
        return Primitive.REPEAT.with(shift.cells, sample, rounds, base);
    }
}
