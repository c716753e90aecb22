package dev.jnbe.lean.kernel;

import dev.jnbe.Core;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The workspace of one kernel, with the globals that stand for Lean's constants. Each is made when it is first mentioned. */
final class Globals {
    final Workspace<LazyType> workspace;
    final Environment environment;
    final Universes universes = new Universes();
    final Value pi;
    final Naturals naturals;
    final Structures structures = new Structures(this);
    final Recursors recursors = new Recursors(this);
    final ValueTypes types = new ValueTypes(this);

    /** Where each level parameter stands for itself, as in the declaration that is being checked. */
    final Translation generic = new Translation(this, Map.of());

    private final Map<Map<Name, Universe>, Translation> translations = new HashMap<>(Map.of(Map.of(), generic));
    private final Map<Name, Map<List<Universe>, Instance>> instances = new HashMap<>();
    private final Map<Value, Instance> meanings = new HashMap<>();
    private final Map<Name, Value> constructors = new HashMap<>();
    private final Map<Universe, Value> sorts = new HashMap<>();
    private final Map<String, Instance> texts = new HashMap<>();
    private long labels;

    Globals(Workspace<LazyType> workspace, Environment environment) {
        this.workspace = workspace;
        this.environment = environment;
        pi = workspace.constructor("Π");
        naturals = new Naturals(this);
        workspace.setEqualities(new TypedEqualities(this));
    }

    /** A name that the workspace does not have yet. */
    String label(Name name) {
        return name + "#" + labels++;
    }

    Core pi(Core domain, Core body) {
        return Core.of(pi).apply(domain, Core.lambda("x", body));
    }

    Value sort(Universe level) {
        return sorts.computeIfAbsent(level, workspace::literal);
    }

    Value variable(Name name, Value type) {
        return workspace.variable(LazyType.of(name, type));
    }

    Value apply(Value function, List<Value> arguments) {
        return arguments.isEmpty() ? function : workspace.apply(function, arguments.toArray(new Value[0]));
    }

    boolean areEqualTypes(Value left, Value right) {
        return workspace.convertibleAt(left, right, LazyType.UNTYPED);
    }

    /** The constant at a head; for a constructor, at its own level parameters. */
    @Nullable
    Instance meaning(Head head) {
        return meaning(head.value());
    }

    @Nullable
    Instance meaning(Value global) {
        return meanings.get(global);
    }

    void setMeaning(Value global, Instance instance) {
        meanings.put(global, instance);
    }

    Instance atOwnLevels(Constant constant) {
        return instance(constant.name(), universes.parameters(constant.levelParameters()));
    }

    Instance instance(Name name, List<Universe> levels) {
        Map<List<Universe>, Instance> known = instances.computeIfAbsent(name, absent -> new HashMap<>(2));
        Instance instance = known.get(levels);
        if (instance == null) {
            instance = instantiate(environment.get(name), levels);
            known.put(levels, instance);
        }
        return instance;
    }

    /** A string is a definition, so equal ones are equal at once. */
    Instance text(String text) {
        Instance instance = texts.get(text);
        if (instance == null) {
            Constant.Signature signature = new Constant.Signature(Name.ANONYMOUS, List.of(), Literals.STRING);
            Constant definition = new Constant.Definition(signature, new Expr.Text(text), Integer.MAX_VALUE);
            Value global =
                    workspace.define(label(Name.ANONYMOUS), Integer.MAX_VALUE, () -> generic.of(Literals.spell(text)));
            instance = new Instance(definition, List.of(), generic, global);
            setMeaning(global, instance);
            texts.put(text, instance);
        }
        return instance;
    }

    /** The workspace's constructor for one of Lean's, as patterns and heads have it. */
    Value constructor(Constant constant) {
        Value global = constructors.get(constant.name());
        if (global == null) {
            global = naturals.constructor(constant);
            if (global == null) {
                global = workspace.constructor(label(constant.name()));
            }
            setMeaning(
                    global, new Instance(constant, universes.parameters(constant.levelParameters()), generic, global));
            constructors.put(constant.name(), global);
        }
        return global;
    }

    private Instance instantiate(Constant constant, List<Universe> levels) {
        Translation translation = translation(constant, levels);
        if (Instance.isConstructor(constant)) {
            return new Instance(constant, levels, translation, naturals.mention(constructor(constant)));
        }
        Instance instance = new Instance(constant, levels, translation, declare(constant, translation));
        setMeaning(instance.value, instance);
        if (constant instanceof Constant.Recursor recursor && !recursor.k()) {
            recursors.needsRules(instance);
        }
        return naturals.accelerated(instance);
    }

    private Value declare(Constant constant, Translation translation) {
        String label = label(constant.name());
        if (constant instanceof Constant.Definition definition) {
            return workspace.define(label, definition.height(), () -> translation.of(definition.value()));
        } else if (constant instanceof Constant.Theorem theorem) {
            return workspace.define(label, 0, () -> translation.of(theorem.value()));
        } else if (constant instanceof Constant.Inductive) {
            return workspace.constructor(label);
        } else if (constant instanceof Constant.Recursor recursor) {
            return recursors.declare(label, recursor, translation);
        } else if (constant instanceof Constant.Quotient quotient) {
            return Quotients.declare(this, label, quotient);
        }
        return workspace.defineOpaque(label);
    }

    private Translation translation(Constant constant, List<Universe> levels) {
        List<Name> parameters = constant.levelParameters();
        if (parameters.size() != levels.size()) {
            throw new Fault("`" + constant.name() + "` takes " + parameters.size() + " levels, not " + levels.size());
        }
        Map<Name, Universe> assignment = new HashMap<>();
        for (int i = 0; i < levels.size(); i++) {
            if (levels.get(i) != universes.parameter(parameters.get(i))) {
                assignment.put(parameters.get(i), levels.get(i));
            }
        }
        return translations.computeIfAbsent(assignment, absent -> new Translation(this, assignment));
    }
}
