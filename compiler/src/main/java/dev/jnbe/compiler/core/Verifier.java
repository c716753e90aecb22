package dev.jnbe.compiler.core;

import dev.jnbe.runtime.control.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks the intermediate form: every operand has the {@link Sort} that is asked of it, every variable is bound, every
 * call has the right number of arguments, and every jump is in a tail position of its join. Tests run it after each pass.
 */
public final class Verifier {
    /** The labels that a node may jump to. */
    private record Labels(Node.Label first, @Nullable Labels rest) {}

    private final String stage;
    private final boolean followsCalls;

    /** What each function returns. A piece that was cut out of a large one need not return a value. */
    private final Map<Function, Sort> results = new HashMap<>();

    /** A join with too many variables becomes a closure. Only such a one may be given what is no value. */
    private boolean hasJoinClosure;

    private @Nullable IllegalStateException strayArgument;

    private Verifier(String stage, boolean followsCalls) {
        this.stage = stage;
        this.followsCalls = followsCalls;
    }

    /**
     * Checks all that the functions reach.
     *
     * @throws IllegalStateException with the stage, the function and the fault
     */
    public static void verify(List<Function> declared, String stage) {
        Verifier verifier = new Verifier(stage, true);
        for (Function function : declared) {
            verifier.new Walk(function).require(verifier.result(function), Sort.VALUE, "the result");
        }
        if (verifier.strayArgument != null && !verifier.hasJoinClosure) {
            throw verifier.strayArgument;
        }
    }

    /** Checks one function, and takes those that it calls to return values. */
    public static void verifyAlone(Function function, String stage) {
        new Verifier(stage, false).new Walk(function).under(function.parameters, function.body, null);
    }

    private Sort result(Function function) {
        Sort known = results.putIfAbsent(function, Sort.VALUE);
        if (known != null || !followsCalls || function.role == Function.Role.EXTERNAL) {
            return known != null ? known : Sort.VALUE;
        }
        Sort result = new Walk(function).under(function.parameters, function.body, null);
        results.put(function, result);
        return result;
    }

    /** The check of one function. */
    private final class Walk {
        private final Function function;

        /** How many binders of each variable are open. */
        private final Map<Node.Var, Integer> scope = new HashMap<>();

        Walk(Function function) {
            this.function = function;
        }

        Sort under(List<Node.Var> variables, Node node, @Nullable Labels labels) {
            for (Node.Var variable : variables) {
                scope.put(variable, scope.getOrDefault(variable, 0) + 1);
            }
            Sort sort = visit(node, labels);
            for (Node.Var variable : variables) {
                scope.put(variable, scope.getOrDefault(variable, 0) - 1);
            }
            return sort;
        }

        private Sort visit(Node node, @Nullable Labels labels) {
            Run.poll();
            if (node instanceof Node.Var variable && scope.getOrDefault(variable, 0) == 0) {
                throw fault("the variable " + variable.name + " is not bound");
            } else if (node instanceof Node.Let let) {
                require(visit(let.value(), null), let.variable().sort, "the variable " + let.variable().name);
                return under(List.of(let.variable()), let.body(), labels);
            } else if (node instanceof Node.Define define) {
                under(List.of(define.variable()), define.value(), null);
                return under(List.of(define.variable()), define.body(), labels);
            } else if (node instanceof Node.Lambda || node instanceof Node.Delay) {
                noteClosure(node.bound(0));
                require(under(node.bound(0), node.children().get(0), null), Sort.VALUE, "the body of a λ or a delay");
            } else if (node instanceof Node.Join join) {
                Sort handler = under(join.label().parameters, join.handler(), labels);
                return common(handler, visit(join.body(), new Labels(join.label(), labels)));
            } else if (node instanceof Node.If choice) {
                require(visit(choice.test(), null), Sort.TRUTH, "the test of a choice");
                return common(visit(choice.then(), labels), visit(choice.otherwise(), labels));
            } else if (node instanceof Node.Switch match) {
                return match(match, labels);
            } else {
                return operation(node, labels);
            }
            return Sort.of(node);
        }

        private Sort match(Node.Switch match, @Nullable Labels labels) {
            require(visit(match.scrutinee(), null), Sort.VALUE, "a scrutinee");
            Sort result = visit(match.otherwise(), labels);
            for (Node.Arm arm : match.arms()) {
                for (Node.Var field : arm.fields()) {
                    require(arm.key().head().heading().isWide() ? Sort.FRAME : Sort.VALUE, field.sort, "a field");
                }
                result = common(result, under(arm.fields(), arm.body(), labels));
            }
            return result;
        }

        /** A node that evaluates its operands in turn, and binds nothing. */
        private Sort operation(Node node, @Nullable Labels labels) {
            List<Node> operands = node.children();
            String name = node instanceof Node.Prim prim
                    ? prim.primitive().name()
                    : node.getClass().getSimpleName();
            if (!hasItsOperands(node, operands.size())) {
                throw fault(name + " has " + operands.size() + " operands");
            }
            for (int i = 0; i < operands.size(); i++) {
                Sort found = visit(operands.get(i), null);
                if (node instanceof Node.Apply && i > 0 && !found.fits(Sort.VALUE)) {
                    strayArgument = fault("an unknown function is applied to " + found);
                } else if (!found.fits(Sort.ofOperand(node, i))) {
                    require(found, Sort.ofOperand(node, i), "operand " + (i + 1) + " of " + name);
                }
            }
            Function target = Nodes.target(node);
            if (target != null && node instanceof Node.Call) {
                return result(target);
            } else if (target != null) {
                noteClosure(target.parameters.subList(operands.size(), target.arity()));
                require(result(target), Sort.VALUE, "the result of a closure or a thunk");
            } else if (node instanceof Node.Jump jump) {
                requireReachable(jump.label(), labels);
                // A jump has no result of its own, so it agrees with every other branch.
                return Sort.STORED;
            }
            return Sort.of(node);
        }

        private static boolean hasItsOperands(Node node, int count) {
            Function target = Nodes.target(node);
            if (target != null) {
                return node instanceof Node.Close ? count < target.arity() : count == target.arity();
            } else if (node instanceof Node.Prim prim) {
                return count == prim.primitive().operands.size();
            } else if (node instanceof Node.Jump jump) {
                return count == jump.label().parameters.size();
            } else if (node instanceof Node.Construct data) {
                return count
                        == (data.constructor().heading().isWide()
                                ? 1
                                : data.constructor().arity());
            }
            return !(node instanceof Node.Apply) || (count > 1 && count <= 1 + Node.Apply.MAX_ARGUMENTS);
        }

        private void noteClosure(List<Node.Var> parameters) {
            for (Node.Var parameter : parameters) {
                hasJoinClosure |= parameter.sort != Sort.VALUE;
            }
        }

        private void requireReachable(Node.Label label, @Nullable Labels labels) {
            for (Labels open = labels; open != null; open = open.rest()) {
                if (open.first() == label) {
                    return;
                }
            }
            throw fault("a jump is not in a tail position of its join");
        }

        private Sort common(Sort one, Sort other) {
            if (one == Sort.STORED || other == Sort.STORED) {
                return one == Sort.STORED ? other : one;
            }
            for (Sort both : List.of(one, other, Sort.EVALUATED, Sort.VALUE)) {
                if (one.fits(both) && other.fits(both)) {
                    return both;
                }
            }
            throw fault("one branch gives " + one + " and another " + other);
        }

        void require(Sort found, Sort wanted, String place) {
            if (!found.fits(wanted)) {
                throw fault(place + " must be " + wanted + ", but is " + found);
            }
        }

        private IllegalStateException fault(String text) {
            return new IllegalStateException("after " + stage + ", in " + function.origin.name() + ": " + text);
        }
    }
}
