package dev.jnbe.script;

import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.script.Expr.Name;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@link Known#OPERATIONS} as call-backs of a workspace. They can be made to throw. */
final class Operations {
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        boolean wasThrown;
    }

    private final Workspace<Type> workspace;
    private final Map<Name, Value> globals;
    private Failure failure;

    Operations(Workspace<Type> workspace, Map<Name, Value> globals) {
        this.workspace = workspace;
        this.globals = globals;
    }

    Failure breakDown() {
        failure = new Failure();
        return failure;
    }

    void recover() {
        failure = null;
    }

    Value declare(Name name) {
        return workspace.operation(name.text(), name.type().arity(), arguments -> {
            Optional<Value> result = compute(name, arguments);
            if (failure != null) {
                failure.wasThrown = true;
                throw failure;
            }
            return result;
        });
    }

    private Optional<Value> compute(Name name, List<Value> arguments) {
        Value first = arguments.get(0);
        if (name.equals(Known.ADD)) {
            return numeral(first).flatMap(a -> numeral(arguments.get(1)).map(b -> workspace.integer(a + b)));
        } else if (name.equals(Known.SAME)) {
            return Optional.of(first).filter(same -> workspace.convertible(first, arguments.get(1)));
        } else if (name.equals(Known.TWICE)) {
            return Optional.of(workspace.apply(first, workspace.apply(first, arguments.get(1))));
        }
        return numeral(workspace.apply(first, workspace.variable(Type.DATA)))
                .filter(number -> number == 0)
                .map(zero -> globals.get(Known.ZERO));
    }

    private Optional<Long> numeral(Value value) {
        Head head = workspace.head(value);
        if (head.smallInteger().isPresent()) {
            return Optional.of(head.smallInteger().getAsLong());
        }
        return head.is(globals.get(Known.SUCCESSOR))
                ? numeral(head.argument(0)).map(number -> number + 1)
                : Optional.of(0L).filter(zero -> head.is(globals.get(Known.ZERO)));
    }
}
