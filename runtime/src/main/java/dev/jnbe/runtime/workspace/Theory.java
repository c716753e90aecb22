package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.value.Value;
import java.util.Optional;

/** The user's equalities. A type is a variable that has the user's account of it as its tag. */
public interface Theory {
    Variable unknown();

    Variable ofArgument(Variable whole, View application, int index);

    /** It is fresh, and so serves as the parameter too. */
    Variable ofParameter(Variable function);

    Variable ofBody(Variable function, Variable parameter);

    Optional<Boolean> decide(Value left, Value right, Variable type);

    boolean reconcile(Value left, Value right, Variable type);
}
