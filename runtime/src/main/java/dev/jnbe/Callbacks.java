package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.workspace.Literals;
import dev.jnbe.runtime.workspace.Operation;
import dev.jnbe.runtime.workspace.Tagged;
import dev.jnbe.runtime.workspace.Theory;
import dev.jnbe.runtime.workspace.View;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Presents the user's call-backs to a workspace's evaluator, whose values have no owners. */
final class Callbacks {
    private Callbacks() {}

    static Operation operation(Workspace<?> workspace, int arity, Function<List<Value>, Optional<Value>> body) {
        requireNonNull(body);
        return new Operation() {
            @Override
            public int arity() {
                return arity;
            }

            @Override
            public Optional<dev.jnbe.runtime.value.Value> apply(dev.jnbe.runtime.value.Value[] arguments) {
                Optional<Value> result = body.apply(new AbstractList<>() {
                    @Override
                    public Value get(int index) {
                        return workspace.wrap(arguments[Objects.checkIndex(index, arity)]);
                    }

                    @Override
                    public int size() {
                        return arity;
                    }
                });
                return result.isPresent() ? Optional.of(workspace.own(result.get())) : Optional.empty();
            }
        };
    }

    static <L> Literals.Expansion view(Workspace<?> workspace, Class<L> type, Function<? super L, Value> view) {
        return literal -> literal.as(type).map(object -> workspace.own(view.apply(object)));
    }

    static <T> Theory theory(Workspace<T> workspace, Equalities<T> equalities) {
        return new Theory() {
            @SuppressWarnings("unchecked") // This workspace has made it.
            private T tag(Variable type) {
                return ((Tagged<T>) type).label();
            }

            private Variable type(T tag) {
                return new Tagged<>(requireNonNull(tag));
            }

            @Override
            public Variable unknown() {
                return type(equalities.unknown());
            }

            @Override
            public Variable ofArgument(Variable whole, View application, int index) {
                return type(equalities.ofArgument(tag(whole), new Head(workspace.machine, application), index));
            }

            @Override
            public Variable ofParameter(Variable function) {
                return type(equalities.ofParameter(tag(function)));
            }

            @Override
            public Variable ofBody(Variable function, Variable parameter) {
                return type(equalities.ofBody(tag(function), workspace.wrap(parameter)));
            }

            @Override
            public Optional<Boolean> decide(
                    dev.jnbe.runtime.value.Value left, dev.jnbe.runtime.value.Value right, Variable type) {
                return equalities.decide(workspace.wrap(left), workspace.wrap(right), tag(type));
            }

            @Override
            public boolean reconcile(
                    dev.jnbe.runtime.value.Value left, dev.jnbe.runtime.value.Value right, Variable type) {
                return equalities.reconcile(workspace.wrap(left), workspace.wrap(right), tag(type));
            }
        };
    }
}
