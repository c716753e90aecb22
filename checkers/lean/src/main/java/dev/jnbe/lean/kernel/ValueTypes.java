package dev.jnbe.lean.kernel;

import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Name;
import org.jspecify.annotations.Nullable;

/** Works out the types of well-typed values. Where erasure has left too little to go by, the answer is null. */
final class ValueTypes {
    private final Globals globals;

    ValueTypes(Globals globals) {
        this.globals = globals;
    }

    /** The environment with the first arguments of an application. */
    static Env with(Env env, Head application, int count) {
        Env extended = env;
        for (int i = 0; i < count; i++) {
            extended = extended.with(application.argument(i));
        }
        return extended;
    }

    private @Nullable Value of(Value value) {
        Head head = globals.workspace.foldedHead(value);
        return ofPrefix(head, head.argumentCount());
    }

    /** The type of a head that is applied to its first arguments only. */
    private @Nullable Value ofPrefix(Head application, int count) {
        if (application.kind() == Head.Kind.VARIABLE) {
            LazyType tag = globals.workspace.tag(application.value()).orElse(LazyType.UNKNOWN);
            return applied(tag.value(), application, 0, count);
        }
        Instance instance = globals.meaning(application);
        if (instance != null && !Instance.isConstructor(instance.constant)) {
            int written = Math.min(count, instance.type().size());
            return applied(instance.type().after(with(Env.empty(), application, written)), application, written, count);
        }
        Structures.Field field = globals.structures.fieldOf(application.value());
        return field == null || count == 0
                ? null
                : applied(ofField(field, application.argument(0)), application, 1, count);
    }

    private @Nullable Value ofField(Structures.Field field, Value structure) {
        Value type = of(structure);
        if (type == null) {
            return null;
        }
        Head head = globals.workspace.head(type);
        Instance inductive = globals.meaning(head);
        return inductive != null && inductive.constant.name().equals(field.type())
                ? globals.structures.fieldType(inductive, head, structure, field.index())
                : null;
    }

    private @Nullable Value applied(@Nullable Value function, Head application, int from, int to) {
        Value type = function;
        for (int i = from; i < to; i++) {
            type = codomain(type, application.argument(i));
        }
        return type;
    }

    /** The type of an argument of anything but a constructor. */
    @Nullable
    Value ofArgument(@Nullable Instance function, Head application, int index) {
        return function != null && index < function.type().size()
                ? function.type().domain(with(Env.empty(), application, index))
                : domain(ofPrefix(application, index));
    }

    /** The type of an argument of a constructor, whose levels and parameters are found in the type of the whole. */
    @Nullable
    Value ofField(Instance constructor, @Nullable Value whole, Head application, int index) {
        if (whole == null) {
            return null;
        }
        Head type = globals.workspace.head(whole);
        while (type.is(globals.pi)) {
            type = globals.workspace.head(genericCodomain(type));
        }
        Instance inductive = globals.meaning(type);
        if (inductive == null || type.kind() != Head.Kind.CONSTRUCTOR) {
            return null;
        }
        Env arguments = with(with(Env.empty(), type, constructor.erased), application, index);
        return globals.instance(constructor.constant.name(), inductive.levels)
                .type()
                .domain(arguments);
    }

    @Nullable
    Value domain(@Nullable Value function) {
        Head pi = asPi(function);
        return pi == null ? null : pi.argument(0);
    }

    @Nullable
    Value codomain(@Nullable Value function, Value argument) {
        Head pi = asPi(function);
        return pi == null ? null : globals.workspace.apply(pi.argument(1), argument);
    }

    private @Nullable Head asPi(@Nullable Value type) {
        Head head = type == null ? null : globals.workspace.head(type);
        return head != null && head.is(globals.pi) ? head : null;
    }

    private Value genericCodomain(Head pi) {
        return globals.workspace.apply(pi.argument(1), globals.variable(Name.ANONYMOUS, pi.argument(0)));
    }

    boolean isProposition(Value type) {
        Universe sort = finalSort(type);
        return sort != null && sort.isZero();
    }

    /** The sort of a type after all its Πs, which is 0 exactly where that of the whole type is. */
    @Nullable
    Universe finalSort(Value type) {
        Head head = globals.workspace.foldedHead(type);
        while (head.is(globals.pi)) {
            head = globals.workspace.foldedHead(genericCodomain(head));
        }
        if (head.kind() == Head.Kind.CONSTRUCTOR) {
            Instance inductive = globals.meaning(head);
            return inductive != null
                    ? sortOfInductive(inductive)
                    : head.literal(Universe.class)
                            .map(globals.universes::successor)
                            .orElse(null);
        }
        Value sort = ofPrefix(head, head.argumentCount());
        return sort == null
                ? null
                : globals.workspace.head(sort).literal(Universe.class).orElse(null);
    }

    Universe sortOfInductive(Instance inductive) {
        if (inductive.sort == null) {
            Expr result = inductive.constant.type();
            while (result instanceof Expr.Pi pi) {
                result = pi.body;
            }
            inductive.sort = result instanceof Expr.Sort sort
                    ? inductive.translation.universe(sort.level)
                    : sortAfterArity(inductive);
        }
        return inductive.sort;
    }

    private Universe sortAfterArity(Instance inductive) {
        Head head = globals.workspace.head(inductive.type().after(Env.empty()));
        while (head.is(globals.pi)) {
            head = globals.workspace.head(genericCodomain(head));
        }
        return head.literal(Universe.class)
                .orElseThrow(() -> new Fault("the type of `" + inductive.constant.name() + "` does not end in a sort"));
    }
}
