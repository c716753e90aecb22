package dev.jnbe.lean.kernel;

import static dev.jnbe.lean.kernel.Structures.variables;
import static java.util.Objects.requireNonNull;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Constant.Recursor;
import dev.jnbe.lean.term.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** How recursors reduce: by one rule for each constructor, by η for a structure, or by K. */
final class Recursors {
    private final Globals globals;

    /** Rules mention recursors, so they are added after the translation that has made the recursor. */
    private final Deque<Instance> waiting = new ArrayDeque<>();

    /** The recursors that are being checked get no rules, or a forged rule could vouch for itself. */
    private List<Recursor> unchecked = List.of();

    private final List<Instance> withheld = new ArrayList<>();

    Recursors(Globals globals) {
        this.globals = globals;
    }

    Value declare(String label, Recursor recursor, Translation translation) {
        if (!recursor.k()) {
            return globals.workspace.symbol(label);
        }
        Telescope type = new Telescope(recursor.type(), translation);
        int arity = recursor.premises() + recursor.indices() + 1;
        return globals.workspace.operation(label, arity, arguments -> reduceByK(recursor, type, arguments));
    }

    /** The proof is never looked at: it is enough that the constructor has its type. */
    private Optional<Value> reduceByK(Recursor recursor, Telescope type, List<Value> arguments) {
        Env beforeMajor = Env.empty();
        for (int i = 0; i < arguments.size() - 1; i++) {
            beforeMajor = beforeMajor.with(arguments.get(i));
        }
        Value majorType = type.domain(beforeMajor);
        Head proposition = globals.workspace.head(majorType);
        List<Universe> levels = requireNonNull(globals.meaning(proposition)).levels;
        Value constructorType = globals.instance(recursor.rules().get(0).constructor(), levels)
                .type()
                .after(ValueTypes.with(Env.empty(), proposition, recursor.parameters()));
        return globals.areEqualTypes(majorType, constructorType)
                ? Optional.of(arguments.get(recursor.premises() - 1))
                : Optional.empty();
    }

    void needsRules(Instance recursor) {
        for (Recursor other : unchecked) {
            if (other == recursor.constant) {
                withheld.add(recursor);
                return;
            }
        }
        waiting.add(recursor);
    }

    void withholdRules(List<Recursor> recursors) {
        unchecked = recursors;
    }

    void releaseRules() {
        unchecked = List.of();
        waiting.addAll(withheld);
        withheld.clear();
        supplyRules();
    }

    /** A call-back may be left halfway, so a recursor waits until it has all its rules. To have one twice does no harm. */
    void supplyRules() {
        while (!waiting.isEmpty()) {
            Instance instance = waiting.element();
            Recursor recursor = (Recursor) instance.constant;
            for (Recursor.Rule rule : recursor.rules()) {
                addRule(instance, recursor, rule);
            }
            waiting.remove();
        }
    }

    /** The pattern variables are numbered as the right side's own λs have them, with the indices outermost. */
    private void addRule(Instance instance, Recursor recursor, Recursor.Rule rule) {
        Constant.Constructor constructor = globals.environment.get(rule.constructor(), Constant.Constructor.class);
        int bound = recursor.premises() + rule.fields();
        Expr body = rule.right();
        for (int i = 0; i < bound; i++) {
            body = ((Expr.Lambda) body).body;
        }
        Core major = Core.of(globals.constructor(constructor)).apply(variables(rule.fields(), 0));
        Core left = instance.core
                .apply(variables(recursor.premises(), rule.fields()))
                .apply(variables(recursor.indices(), bound))
                .apply(major);
        globals.workspace.addRule(bound + recursor.indices(), left, instance.translation.withoutRules(body));
        if (globals.structures.inductiveOf(constructor).isStructure() && !eliminatesProof(instance, recursor)) {
            addEtaRule(instance, recursor, constructor);
        }
    }

    private boolean eliminatesProof(Instance instance, Recursor recursor) {
        Expr type = recursor.type();
        for (int i = 0; i < recursor.premises(); i++) {
            type = ((Expr.Pi) type).body;
        }
        Instance inductive = instance.translation.instance((Expr.Reference) ((Expr.Pi) type).domain.head());
        return globals.types.sortOfInductive(inductive).isZero();
    }

    /** Any other value is the constructor applied to its projections. */
    private void addEtaRule(Instance instance, Recursor recursor, Constant.Constructor constructor) {
        Core[] fields = new Core[constructor.fields()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = Core.of(globals.structures.projection(constructor.inductive(), i))
                    .apply(Core.variable(0));
        }
        Core partial = instance.core.apply(variables(recursor.premises(), 1));
        Core expanded = Core.of(globals.constructor(constructor)).apply(fields);
        globals.workspace.addRule(recursor.premises() + 1, partial.apply(Core.variable(0)), partial.apply(expanded));
    }
}
