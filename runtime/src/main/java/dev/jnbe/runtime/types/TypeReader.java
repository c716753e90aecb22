package dev.jnbe.runtime.types;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Names;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns written types into {@link Monotype}s. Their variables are rigid, and one name is one variable throughout. */
public final class TypeReader {
    private final Vocabulary vocabulary;
    private final Map<String, Monotype> variables = new HashMap<>();

    /** A type that was inferred, or built in Java, shares its parts. */
    private final IdentityHashMap<TypeExpr, Monotype> known = new IdentityHashMap<>();

    private boolean closed;

    public TypeReader(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Makes these the only variables, as in the fields of a data type. */
    public Monotype[] parameters(List<String> names, int at) {
        closed = true;
        Monotype[] parameters = new Monotype[names.size()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = Monotype.rigid(names.get(i));
            if (variables.put(names.get(i), parameters[i]) != null) {
                throw new TypeError(at, "the type parameter `" + names.get(i) + "` occurs twice");
            }
        }
        return parameters;
    }

    /** Throws a {@link TypeError} with the offset of the part that means nothing. */
    public Monotype read(TypeExpr written) {
        Run.poll();
        Monotype type = known.get(written);
        if (type != null) {
            return type;
        }
        if (written instanceof TypeExpr.Arrow arrow) {
            type = Monotype.function(read(arrow.from()), read(arrow.to()));
        } else if (written instanceof TypeExpr.Tuple tuple) {
            type = new Monotype(Head.PAIR, read(tuple.first()), read(tuple.second()));
        } else if (written instanceof TypeExpr.Named named) {
            type = named(named);
        } else {
            throw new TypeError(
                    written.at(),
                    closed
                            ? "this field has no type; write one in place of `_`"
                            : "`_` is not a type; write a type or a type variable");
        }
        known.put(written, type);
        return type;
    }

    private Monotype named(TypeExpr.Named named) {
        DataType data = variables.containsKey(named.name()) ? null : dataType(named);
        if (data == null) {
            return variable(named);
        }
        Monotype[] arguments = new Monotype[named.arguments().size()];
        if (arguments.length != data.parameters()) {
            String count = data.parameters() + (data.parameters() == 1 ? " argument" : " arguments");
            throw new TypeError(
                    named.at(), "the type `" + named.name() + "` takes " + count + ", but has " + arguments.length);
        }
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = read(named.arguments().get(i));
        }
        return data.applied(arguments);
    }

    private @Nullable DataType dataType(TypeExpr.Named named) {
        DataType declared = vocabulary.dataType(named.name());
        return declared == null ? DataType.ofPrelude(named.name()) : declared;
    }

    private Monotype variable(TypeExpr.Named named) {
        String name = named.name();
        Monotype variable = variables.get(name);
        if (variable == null && (Names.isCapitalised(name) || Names.isDigits(name))) {
            throw new TypeError(
                    named.at(),
                    "the type `" + name + "` is not declared; declare it with `data`, or use a lower-case variable");
        } else if (!named.arguments().isEmpty()) {
            throw new TypeError(named.at(), "the type variable `" + name + "` cannot take arguments");
        } else if (variable == null && closed) {
            throw new TypeError(named.at(), "the type variable `" + name + "` is not a parameter of its data type");
        } else if (variable == null) {
            variable = Monotype.rigid(name);
            variables.put(name, variable);
        }
        return variable;
    }
}
