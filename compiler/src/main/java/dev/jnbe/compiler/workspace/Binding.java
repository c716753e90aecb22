package dev.jnbe.compiler.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Node;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * What a variable or an argument stands for while a term is translated: a variable of the code, a constant, or a term that
 * has not been translated yet. So a term that is used once is translated where it is used, and one that is not used, never.
 */
final class Binding {
    final @Nullable Value constant;
    final @Nullable Syntax term;
    final Scope scope;

    /** How many λs and loops of the code are around the place where the term stands. */
    final int depth;

    /** Whether the term may be used more than once. */
    boolean shared;

    /** A term gets one at its first use, if it is shared or is used under a λ. */
    Node.@Nullable Var variable;

    /** What that variable has to be bound to. */
    @Nullable
    Node code;

    private @Nullable Boolean closed;
    private @Nullable Value value;

    private Binding(@Nullable Value constant, @Nullable Syntax term, Scope scope, int depth) {
        this.constant = constant;
        this.term = term;
        this.scope = scope;
        this.depth = depth;
    }

    static Binding of(Node.Var variable) {
        Binding binding = new Binding(null, null, Scope.EMPTY, 0);
        binding.variable = variable;
        return binding;
    }

    static Binding of(Value constant) {
        return new Binding(constant, null, Scope.EMPTY, 0);
    }

    static Binding of(Syntax term, Scope scope, int depth) {
        if (term instanceof Syntax.Index index) {
            return scope.get(index.index);
        }
        return term instanceof Syntax.Known known ? of(known.value) : new Binding(null, term, scope, depth);
    }

    /** Whether it has the same value each time that the code runs. */
    boolean isClosed() {
        if (closed == null) {
            boolean all = constant != null || term != null;
            for (int index = 0; all && term != null && index < term.scope; index++) {
                all = !term.mayUse(index) || scope.get(index).isClosed();
            }
            closed = all;
        }
        return closed;
    }

    /** Of a closed one. It is not evaluated yet. */
    Value value(Machine machine) {
        if (constant == null && value == null) {
            Syntax own = requireNonNull(term);
            Frame env = Frame.EMPTY;
            for (int index = own.scope - 1; index >= 0; index--) {
                env = env.with(own.mayUse(index) ? scope.get(index).value(machine) : Frame.EMPTY);
            }
            value = machine.delayFolded(own, env);
        }
        return constant != null ? constant : requireNonNull(value);
    }
}
