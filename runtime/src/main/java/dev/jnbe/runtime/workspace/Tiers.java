package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.call.Body;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.link.Arithmetic;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides when a workspace's code is compiled, and gives that code what it needs of the workspace. */
public final class Tiers {
    private static final int THRESHOLDS_PER_LAMBDA = 4;

    private final Machine machine;
    private final @Nullable HotCompiler compiler;
    private Linkage linkage;
    private int constructors;

    Tiers(Machine machine, Linkage linkage, @Nullable HotCompiler compiler) {
        this.machine = machine;
        this.linkage = linkage;
        this.compiler = compiler == null || compiler.threshold() == Integer.MAX_VALUE ? null : compiler;
    }

    /** Counts a call, and returns the symbol's bytecode if it has some for so many arguments. */
    @Nullable
    Value heat(Global symbol, int arguments) {
        if (symbol.compiled == null
                && compiler != null
                && ++symbol.heat > compiler.threshold()
                && symbol.arity() > 0
                && !Trial.isUnderWay()) {
            symbol.heat = Integer.MIN_VALUE;
            compiler.compile(symbol, this);
        }
        Supplier<Value> code = symbol.compiled;
        return code == null || arguments < symbol.arity() ? null : code.get();
    }

    /** A term without constants may have been compiled by another workspace, whose bytecode counts no reductions. */
    boolean isCompiled(Syntax.Lambda lambda) {
        return lambda.compiled != null && compiler != null;
    }

    Syntax.@Nullable Hot heat(Syntax.Lambda lambda) {
        if (compiler == null) {
            return null;
        } else if (lambda.compiled == null
                && ++lambda.heat > THRESHOLDS_PER_LAMBDA * (long) compiler.threshold()
                && !Trial.isUnderWay()) {
            lambda.heat = Integer.MIN_VALUE;
            lambda.compiled = compiler.compile(lambda, this);
        }
        return lambda.compiled;
    }

    /** The program, and the units of the constructors that have classes. */
    public Linkage linkage() {
        return linkage;
    }

    public boolean usesEta() {
        return machine.usesEta();
    }

    /** The tag of the next constructor that gets a class. */
    public int nextTag() {
        return ++constructors;
    }

    /** Gives these constructors the classes of a unit's symbols. */
    public void promote(List<Global> promoted, Unit unit) {
        linkage = unit.linkage();
        for (int i = 0; i < promoted.size(); i++) {
            machine.program.standsFor(unit.symbols().get(i), promoted.get(i));
            promoted.get(i).promote(unit.symbols().get(i));
        }
        machine.epoch++;
    }

    /** Hands symbols over to bytecode that was compiled from all their rules. */
    public void install(Map<Global, Supplier<Value>> entries) {
        for (Map.Entry<Global, Supplier<Value>> entry : entries.entrySet()) {
            Global symbol = entry.getKey();
            symbol.compiled = symbol.compiled != null ? symbol.compiled : entry.getValue();
            Set<Global> dependents = new LinkedHashSet<>(symbol.dependents);
            dependents.addAll(entries.keySet());
            symbol.dependents = new ArrayList<>(dependents);
        }
    }

    /** A function of the symbol's arguments, for when none of its present rules has matched. */
    public Value laterRules(Global symbol) {
        // Bytecode does not see a constructor through a λ.
        int first = usesEta() ? 0 : symbol.rules().size();
        return new Helper(symbol.arity()) {
            @Override
            public Value call(Value[] arguments, int depth) {
                return machine.rewriter.rewriteOrStay(symbol, arguments, first);
            }
        }.closure();
    }

    /** A function that matches its argument, and gives a frame of the rule's slots, or the empty one. */
    public Value matcher(Rule rule, Rule.Pattern pattern) {
        return new Helper(1) {
            @Override
            public Value call(Value[] arguments, int depth) {
                Value[] slots = new Value[rule.indices.size() + 1];
                Arrays.fill(slots, Frame.EMPTY);
                return machine.rewriter.matches(pattern, arguments[0], slots, Frame.EMPTY)
                        ? Frame.of(slots)
                        : Frame.EMPTY;
            }
        }.closure();
    }

    /** A function that says whether its two arguments are convertible. */
    public Value converter() {
        return new Helper(2) {
            @Override
            public Value call(Value[] sides, int depth) {
                return Arithmetic.truth(
                        sides[0] == sides[1] || machine.convertible(sides[0], sides[1], machine.usesEta()));
            }
        }.closure();
    }

    private abstract static class Helper extends Body {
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
