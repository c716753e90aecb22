package dev.jnbe.lean.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Name;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The projections of types that have one constructor. Each is a symbol with one rule, and takes no parameters. */
final class Structures {
    record Field(Name type, int index) {}

    private final Globals globals;
    private final Map<Name, @Nullable Value[]> projections = new HashMap<>();
    private final Map<Value, Field> fields = new HashMap<>();

    Structures(Globals globals) {
        this.globals = globals;
    }

    Constant.Constructor constructorOf(Name type) {
        if (globals.environment.get(type) instanceof Constant.Inductive inductive
                && inductive.constructors().size() == 1) {
            return globals.environment.get(inductive.constructors().get(0), Constant.Constructor.class);
        }
        throw new Fault("`" + type + "` has no projections, as it is no type of one constructor");
    }

    Value projection(Name type, int index) {
        @Nullable
        Value[] known = projections.computeIfAbsent(
                type, absent -> new Value[constructorOf(type).fields()]);
        Value projection = known[index];
        if (projection == null) {
            projection = globals.workspace.symbol(globals.label(type));
            Core pattern = Core.of(globals.constructor(constructorOf(type))).apply(variables(known.length, 0));
            globals.workspace.addRule(
                    known.length, Core.of(projection).apply(pattern), Core.variable(known.length - 1 - index));
            fields.put(projection, new Field(type, index));
            known[index] = projection;
        }
        return projection;
    }

    /** So many variables, from the outermost down to the index {@code last}. */
    static Core[] variables(int count, int last) {
        Core[] variables = new Core[count];
        for (int i = 0; i < count; i++) {
            variables[i] = Core.variable(last + count - 1 - i);
        }
        return variables;
    }

    Value project(Name type, int index, Value structure) {
        return globals.workspace.apply(projection(type, index), structure);
    }

    /** Null if the global is no projection. */
    @Nullable
    Field fieldOf(Value global) {
        return fields.get(global);
    }

    /** The type of a field of a structure, whose own type is the application of an inductive type. */
    Value fieldType(Instance inductive, Head type, Value structure, int index) {
        Name name = inductive.constant.name();
        Constant.Constructor constructor = constructorOf(name);
        Env arguments = ValueTypes.with(Env.empty(), type, constructor.parameters());
        for (int i = 0; i < index; i++) {
            arguments = arguments.with(project(name, i, structure));
        }
        return globals.instance(constructor.name(), inductive.levels).type().domain(arguments);
    }

    /** Whether a type is a structure without fields. */
    boolean isUnit(Head type) {
        Instance instance = globals.meaning(type);
        return instance != null
                && instance.constant instanceof Constant.Inductive inductive
                && inductive.isStructure()
                && constructorOf(inductive.name()).fields() == 0;
    }

    /** The constructor of a structure, if the value is that applied to all its fields. */
    Constant.@Nullable Constructor builtBy(Head value) {
        Instance instance = globals.meaning(value);
        return instance != null
                        && instance.constant instanceof Constant.Constructor constructor
                        && constructor.fields() == value.argumentCount()
                        && inductiveOf(constructor).isStructure()
                ? constructor
                : null;
    }

    Constant.Inductive inductiveOf(Constant.Constructor constructor) {
        return globals.environment.get(constructor.inductive(), Constant.Inductive.class);
    }
}
