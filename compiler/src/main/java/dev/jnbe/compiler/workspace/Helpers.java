package dev.jnbe.compiler.workspace;

import dev.jnbe.runtime.call.Body;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.link.Arithmetic;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Cons;
import dev.jnbe.runtime.value.False;
import dev.jnbe.runtime.value.Nil;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Rule;

/**
 * The functions by which a workspace's bytecode reaches its interpreter. A test answers with a value of the prelude, so that
 * an ordinary switch can look at it: {@code False} if it fails, and a variable if only the interpreter can tell what follows.
 */
final class Helpers {
    private static final Value UNDECIDED = new Variable();

    private Helpers() {}

    /** A function of so many of the symbol's arguments. */
    static Value interpreter(Machine machine, Global symbol, int arity) {
        return new Helper(arity) {
            @Override
            public Value call(Value[] arguments, int depth) {
                return machine.interpret(symbol, arguments);
            }
        }.closure();
    }

    /** The same for an operation, without the detours of a general closure for the usual numbers of arguments. */
    static Value operation(Machine machine, Global symbol, int arity) {
        Value general = interpreter(machine, symbol, arity);
        return arity > 2
                ? general
                : new Closure() {
                    @Override
                    public Value apply(Value a, int depth) {
                        return arity == 1 ? machine.interpret(symbol, new Value[] {a}) : general.apply(a, depth);
                    }

                    @Override
                    public Value apply(Value a, Value b, int depth) {
                        return arity == 2 ? machine.interpret(symbol, new Value[] {a, b}) : general.apply(a, b, depth);
                    }

                    @Override
                    public int arity() {
                        return 1;
                    }

                    @Override
                    public String binders() {
                        return "x";
                    }
                };
    }

    /** A function that matches its argument, and gives the list of the values of so many slots from the first on. */
    static Value matcher(Machine machine, Rule rule, Rule.Pattern pattern, int first, int count) {
        return new Helper(1) {
            @Override
            public Value call(Value[] arguments, int depth) {
                Value[] slots = new Value[rule.indices.size()];
                Boolean matches = machine.matches(rule, pattern, arguments[0], slots);
                if (matches == null || !matches) {
                    return matches == null ? UNDECIDED : False.INSTANCE;
                }
                Value list = Nil.INSTANCE;
                for (int slot = first + count - 1; slot >= first; slot--) {
                    list = Cons.of(slots[slot], list);
                }
                return list;
            }
        }.closure();
    }

    /** A function that says whether its two arguments are convertible. */
    static Value converter(Machine machine) {
        return new Helper(2) {
            @Override
            public Value call(Value[] sides, int depth) {
                Boolean same = machine.areSame(sides[0], sides[1]);
                return same == null ? UNDECIDED : Arithmetic.truth(same);
            }
        }.closure();
    }

    /** A function that shows zero as the empty list, and a successor as a cell with the predecessor. */
    static Value naturals(Machine machine) {
        return new Closure() {
            @Override
            public Value apply(Value subject, int depth) {
                Value value = subject.forced();
                if (value instanceof Small small && small.value >= 0) {
                    return small.value == 0 ? Nil.INSTANCE : Cons.of(new Small(small.value - 1), Nil.INSTANCE);
                }
                Value predecessor = machine.literals.predecessor(value);
                if (predecessor != null) {
                    return Cons.of(predecessor, Nil.INSTANCE);
                }
                return machine.literals.isZero(value) ? Nil.INSTANCE : UNDECIDED;
            }

            @Override
            public int arity() {
                return 1;
            }

            @Override
            public String binders() {
                return "n";
            }
        };
    }

    abstract static class Helper extends Body {
        private final int arity;

        Helper(int arity) {
            this.arity = arity;
        }

        final Value closure() {
            return new Gather(this, new Value[arity], 0);
        }

        @Override
        protected final Value enter(Value[] frame, int depth) {
            return call(frame, depth);
        }

        @Override
        public final int arity() {
            return arity;
        }

        @Override
        public final String binder(int position) {
            return "x";
        }
    }
}
