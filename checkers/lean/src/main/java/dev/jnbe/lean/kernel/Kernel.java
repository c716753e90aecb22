package dev.jnbe.lean.kernel;

import dev.jnbe.Evaluator;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Declaration;
import dev.jnbe.lean.term.Name;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Checks declarations of an {@link Environment}, on one thread with a large stack. It must get them in their order, but may be
 * spared those that other kernels check. After it has thrown anything, it must not be used again.
 */
public final class Kernel {
    private final Globals globals;
    private Set<Name> axioms = Set.of();

    public Kernel(Evaluator evaluator, Environment environment) {
        globals = new Globals(evaluator.withEta(true).workspace(), environment);
    }

    /**
     * Checks a safe declaration, given that the earlier ones are right, and returns the axioms that it mentions.
     *
     * @throws Fault if it is wrong
     */
    public Set<Name> check(Declaration declaration) {
        axioms = new LinkedHashSet<>();
        Constant first = declaration.constants().get(0);
        if (first instanceof Constant.Inductive) {
            new InductiveBlock(this, globals, declaration).check();
        } else {
            check(first);
        }
        return axioms;
    }

    private void check(Constant constant) {
        Typing typing = typingOf(constant, 0);
        Universe sort = typing.sortOf(Typing.closed(constant.type()), typing.empty);
        if (constant instanceof Constant.Valued valued) {
            Value type = typing.eval(constant.type(), typing.empty);
            if (constant instanceof Constant.Theorem && !sort.isZero()) {
                throw new Complaints(globals).about("the type of a theorem must be a proposition", type);
            }
            typing.check(Typing.closed(valued.value()), typing.empty, type);
        } else if (constant instanceof Constant.Quotient quotient) {
            Quotients.check(globals, typing, quotient);
        }
        Arithmetic operation = Arithmetic.named(constant.name());
        if (operation != null && constant instanceof Constant.Definition definition) {
            ArithmeticLaws.check(globals, typing, definition, operation);
        }
    }

    /** The typing at a constant's position, or so many further on. */
    Typing typingOf(Constant constant, int offset) {
        long position = globals.environment.position(constant) + offset;
        return new Typing(globals, new Scope(globals.environment, position, constant.levelParameters(), axioms));
    }
}
