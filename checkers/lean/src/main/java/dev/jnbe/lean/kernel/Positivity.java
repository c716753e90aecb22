package dev.jnbe.lean.kernel;

import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Opens the families of a block, and checks that its types occur only strictly positively. An earlier type that has them in its
 * parameters must be a family too, as if it were declared in the block, and has to pass the same tests.
 */
final class Positivity {
    private final Globals globals;
    private final List<Name> block;
    private final List<Family> families = new ArrayList<>();
    private final Occurrences ofBlock;

    /** The variables that have been opened, other than the block's parameters. */
    private final Set<Value> locals = new HashSet<>();

    private Positivity(Globals globals, List<Name> block) {
        this.globals = globals;
        this.block = block;
        ofBlock = new Occurrences(globals, head -> isOfBlock(globals.meaning(head)));
    }

    static List<Family> families(Globals globals, List<Name> block, List<NestedTypes.Former> formers) {
        Positivity positivity = new Positivity(globals, block);
        for (NestedTypes.Former former : formers) {
            positivity.addFamily(former.type(), former.parameters());
        }
        for (Family family : positivity.families) {
            for (Name constructor : family.inductive().constructors()) {
                family.cases().add(positivity.caseOf(family, constructor));
            }
        }
        return positivity.families;
    }

    private boolean isOfBlock(@Nullable Instance instance) {
        return instance != null && block.contains(instance.constant.name());
    }

    private Binders binders(Instance instance, List<Value> parameters) {
        String subject = "the type of `" + instance.constant.name() + "`";
        return new Binders(globals, subject, instance.type().after(Env.empty())).pass(parameters);
    }

    private void addFamily(Instance type, List<Value> parameters) {
        List<Value> indices = binders(type, parameters).openAll();
        for (Value index : indices) {
            requireNone(List.of(Binders.typeOf(globals, index)), "the type of an index of", type.constant.name());
        }
        families.add(new Family(type, parameters, globals.apply(type.value, parameters), indices, new ArrayList<>()));
    }

    private Family.Case caseOf(Family family, Name name) {
        Instance constructor = globals.instance(name, family.type().levels);
        Binders type = binders(constructor, family.parameters());
        List<Value> fields = type.openAll();
        locals.addAll(fields);
        List<Family.Recursion> recursions = new ArrayList<>();
        for (Value field : fields) {
            recursions.addAll(recursionsOf(field, name));
        }
        return new Family.Case(
                (Constant.Constructor) constructor.constant,
                fields,
                globals.apply(constructor.value, fields),
                indices(type.rest(), family.inductive(), name),
                recursions);
    }

    /** One for each family that the field is in. There must be one if the block occurs in the field's type. */
    private List<Family.Recursion> recursionsOf(Value field, Name constructor) {
        Value fieldType = Binders.typeOf(globals, field);
        if (families.size() == block.size() && !ofBlock.in(fieldType)) {
            return List.of();
        }
        Binders binders = new Binders(globals, "a field", fieldType);
        List<Value> arguments = binders.openAll();
        locals.addAll(arguments);
        for (Value argument : arguments) {
            requireNone(List.of(Binders.typeOf(globals, argument)), "the domain of a field of", constructor);
        }
        Head target = binders.rest();
        boolean required = ofBlock.in(target);
        Instance type = globals.meaning(target);
        if (type == null || !(type.constant instanceof Constant.Inductive inductive)) {
            if (!required) {
                return List.of();
            }
            throw new Complaints(globals)
                    .about(
                            "a field of `" + constructor + "` has an occurrence that is not strictly positive",
                            fieldType);
        }
        List<Value> indices = indices(target, inductive, constructor);
        List<Value> parameters = Occurrences.arguments(target, 0, inductive.parameters());
        Value former = globals.apply(type.value, parameters);
        List<Family.Recursion> recursions = new ArrayList<>();
        for (int i = 0; i < families.size(); i++) {
            if (families.get(i).type() == type
                    && globals.areEqualTypes(families.get(i).former(), former)) {
                recursions.add(new Family.Recursion(field, arguments, i, indices, required));
            }
        }
        if (required && recursions.isEmpty()) {
            throw new Complaints(globals).about("in `" + constructor + "`, " + whyNoFamily(type, parameters), former);
        }
        return recursions;
    }

    private List<Value> indices(Head type, Constant.Inductive inductive, Name constructor) {
        List<Value> indices = Occurrences.arguments(type, inductive.parameters(), type.argumentCount());
        requireNone(indices, "an index in", constructor);
        return indices;
    }

    private String whyNoFamily(Instance type, List<Value> parameters) {
        if (isOfBlock(type)) {
            return "a type of the block has other parameters or levels";
        }
        return new Occurrences(globals, locals::contains).inAny(parameters)
                ? "the parameters of a nested type depend on a field"
                : "a nested type has no motive in the recursors";
    }

    private void requireNone(List<Value> values, String place, Name owner) {
        for (Value value : values) {
            if (ofBlock.in(value)) {
                throw new Complaints(globals)
                        .about("a type that is being declared occurs in " + place + " `" + owner + "`", value);
            }
        }
    }
}
