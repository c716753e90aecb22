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
 * Finds the families of a block, and checks that its types occur only strictly positively. An earlier type that has them in its
 * parameters becomes a family too, as if it were declared in the block, and has to pass the same tests.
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

    /** The block's own families come first, and the nested ones in the order in which they are met. */
    static List<Family> families(Globals globals, List<Constant.Inductive> types, List<Value> parameters) {
        Positivity positivity = new Positivity(globals, types.get(0).block());
        for (Constant.Inductive type : types) {
            positivity.addFamily(globals.atOwnLevels(type), parameters);
        }
        for (int i = 0; i < positivity.families.size(); i++) {
            Family family = positivity.families.get(i);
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
            Family.Recursion recursion = recursionOf(field, name);
            if (recursion != null) {
                recursions.add(recursion);
            }
        }
        return new Family.Case(
                (Constant.Constructor) constructor.constant,
                fields,
                globals.apply(constructor.value, fields),
                indices(type.rest(), family.inductive(), name),
                recursions);
    }

    /** Null if the block does not occur in the field's type. */
    private Family.@Nullable Recursion recursionOf(Value field, Name constructor) {
        Value fieldType = Binders.typeOf(globals, field);
        if (!ofBlock.in(fieldType)) {
            return null;
        }
        Binders binders = new Binders(globals, "a field", fieldType);
        List<Value> arguments = binders.openAll();
        locals.addAll(arguments);
        for (Value argument : arguments) {
            requireNone(List.of(Binders.typeOf(globals, argument)), "the domain of a field of", constructor);
        }
        Head target = binders.rest();
        if (!ofBlock.in(target)) {
            return null;
        }
        Instance type = globals.meaning(target);
        if (type == null || !(type.constant instanceof Constant.Inductive inductive)) {
            throw new Complaints(globals)
                    .about(
                            "a field of `" + constructor + "` has an occurrence that is not strictly positive",
                            fieldType);
        }
        List<Value> indices = indices(target, inductive, constructor);
        int family = familyOf(type, Occurrences.arguments(target, 0, inductive.parameters()), constructor);
        return new Family.Recursion(field, arguments, family, indices);
    }

    private List<Value> indices(Head type, Constant.Inductive inductive, Name constructor) {
        List<Value> indices = Occurrences.arguments(type, inductive.parameters(), type.argumentCount());
        requireNone(indices, "an index in", constructor);
        return indices;
    }

    private int familyOf(Instance type, List<Value> parameters, Name constructor) {
        Value former = globals.apply(type.value, parameters);
        for (int i = 0; i < families.size(); i++) {
            if (families.get(i).type() == type
                    && globals.areEqualTypes(families.get(i).former(), former)) {
                return i;
            }
        }
        if (isOfBlock(type)) {
            throw new Complaints(globals)
                    .about("in `" + constructor + "`, a type of the block has other parameters or levels", former);
        } else if (new Occurrences(globals, locals::contains).inAny(parameters)) {
            throw new Complaints(globals)
                    .about("in `" + constructor + "`, the parameters of a nested type depend on a field", former);
        }
        int first = families.size();
        List<Name> mutual = ((Constant.Inductive) type.constant).block();
        for (Name member : mutual) {
            addFamily(globals.instance(member, type.levels), parameters);
        }
        return first + mutual.indexOf(type.constant.name());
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
