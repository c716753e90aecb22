package dev.jnbe.script;

import dev.jnbe.Equalities;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.script.Expr.Name;
import java.util.Optional;

/** All proofs are equal, and a record is equal to the one that is made of its fields. */
final class TypedEqualities implements Equalities<Type> {
    private final Replay replay;
    private final Workspace<Type> workspace;

    TypedEqualities(Replay replay) {
        this.replay = replay;
        this.workspace = replay.workspace;
    }

    @Override
    public Type unknown() {
        return Type.DATA;
    }

    @Override
    public Type ofArgument(Type whole, Head application, int index) {
        Name head = replay.nameOf(application.value());
        return (head != null ? head.type() : workspace.tag(application.value()).orElse(Type.DATA)).parameter(index);
    }

    @Override
    public Type ofParameter(Type function) {
        return function.parameter(0);
    }

    @Override
    public Type ofBody(Type function, Value parameter) {
        return function.after(1);
    }

    @Override
    public Optional<Boolean> decide(Value left, Value right, Type type) {
        return type.equals(Type.PROOF) ? Optional.of(true) : Optional.empty();
    }

    @Override
    public boolean reconcile(Value left, Value right, Type type) {
        return type.equals(Type.RECORD)
                && (isMade(left) || isMade(right))
                && workspace.convertibleAt(content(left), content(right), Type.DATA);
    }

    private boolean isMade(Value record) {
        return workspace.head(record).is(replay.values.get(Known.MAKE));
    }

    private Value content(Value record) {
        return workspace.apply(replay.values.get(Known.CONTENT), record);
    }
}
