package example.checker;

import dev.jnbe.Env;
import dev.jnbe.Value;
import java.util.Optional;

/** The variables around a term, as the workspace takes them, and the innermost one's name and type. */
record Scope(Env variables, String name, Value type, Scope outer) {
    static final Scope EMPTY = new Scope(Env.empty(), null, null, null);

    Scope bind(Value variable, String variableName, Value variableType) {
        return new Scope(variables.with(variable), variableName, variableType, this);
    }

    /** A variable's de Bruijn index and type. */
    record Local(int index, Value type) {}

    Optional<Local> find(String wanted) {
        int index = 0;
        for (Scope scope = this; scope != EMPTY; scope = scope.outer, index++) {
            if (scope.name.equals(wanted)) {
                return Optional.of(new Local(index, scope.type));
            }
        }
        return Optional.empty();
    }
}
