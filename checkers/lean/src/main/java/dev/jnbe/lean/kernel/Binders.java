package dev.jnbe.lean.kernel;

import static java.util.Objects.requireNonNull;

import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.List;

/** Walks down the Πs of a type, which it opens with variables, and refuses any that is not as expected. */
final class Binders {
    private static final Name FRESH = Name.of("x");

    private final Globals globals;
    private final String subject;
    private Value rest;

    /** The subject says, for a message, whose type it is. */
    Binders(Globals globals, String subject, Value type) {
        this.globals = globals;
        this.subject = subject;
        rest = type;
    }

    static Value typeOf(Globals globals, Value variable) {
        return requireNonNull(globals.workspace.tag(variable).orElseThrow().value());
    }

    Head rest() {
        return globals.workspace.head(rest);
    }

    /** Opens the next binder with a new variable. */
    Value open() {
        Value variable = globals.variable(FRESH, next().argument(0));
        pass(List.of(variable));
        return variable;
    }

    List<Value> openAll() {
        List<Value> variables = new ArrayList<>();
        while (rest().is(globals.pi)) {
            variables.add(open());
        }
        return variables;
    }

    /** Goes on with arguments that are known to fit. */
    Binders pass(List<Value> arguments) {
        for (Value argument : arguments) {
            rest = globals.workspace.apply(next().argument(1), argument);
        }
        return this;
    }

    /** Goes on with variables, whose types must be the next domains. */
    Binders expect(List<Value> variables) {
        for (Value variable : variables) {
            require(next().argument(0), typeOf(globals, variable));
            pass(List.of(variable));
        }
        return this;
    }

    void expectResult(Value expected) {
        require(rest, expected);
    }

    private void require(Value found, Value expected) {
        if (!globals.areEqualTypes(found, expected)) {
            throw new Complaints(globals).mismatch(subject + " is not what it must be", found, expected);
        }
    }

    private Head next() {
        Head pi = rest();
        if (!pi.is(globals.pi)) {
            throw new Complaints(globals).about(subject + " has too few binders", rest);
        }
        return pi;
    }
}
