package dev.jnbe.compiler.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.match.Row;
import dev.jnbe.compiler.match.Step;
import dev.jnbe.compiler.translate.Occurrences;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Cons;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Nil;
import dev.jnbe.runtime.value.True;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps that match the left side of one rule. Constructors become switches, and the workspace matches what is rarer. */
final class Left {
    /** What each slot of the rule stands for. */
    final List<Binding> slots = new ArrayList<>();

    private final WorkspaceTranslator batch;
    private final Rule rule;
    private final Occurrences occurrences;
    private final List<Step> steps = new ArrayList<>();
    private final List<Node.Var> variables = new ArrayList<>();
    private final Key cell = keyOf(Cons.of(Nil.INSTANCE, Nil.INSTANCE));

    /** An argument that is looked at has to be a variable. */
    Left(WorkspaceTranslator batch, Rule rule, Occurrences occurrences, List<Binding> arguments) {
        this.batch = batch;
        this.rule = rule;
        this.occurrences = occurrences;
        for (int i = 0; i < rule.patterns.length; i++) {
            if (rule.patterns[i] instanceof Rule.Slot) {
                slots.add(arguments.get(i));
            } else {
                match(rule.patterns[i], requireNonNull(arguments.get(i).variable));
            }
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            int first = rule.firstSlots[rule.indices.get(slot)];
            if (first != slot) {
                Node.Var one = requireNonNull(slots.get(first).variable);
                Node.Var other = requireNonNull(slots.get(slot).variable);
                test(compute(batch.converter(), one, other), keyOf(True.INSTANCE));
            }
        }
    }

    Row row(Node right) {
        // A test that is blocked ends the row at once.
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i) instanceof Step.Test test) {
                steps.set(i, new Step.Test(test.subject(), test.key(), test.fields(), steps.size() - 1 - i));
            }
        }
        return new Row(steps, true, variables, right);
    }

    private static Key keyOf(Value sample) {
        return Key.of(Symbol.of((Data) sample));
    }

    private Node.Var compute(Node helper, Node... arguments) {
        Step.Compute step = occurrences.compute(Nodes.apply(helper, List.of(arguments)));
        steps.add(step);
        return step.variable();
    }

    private List<Node.Var> test(Node.Var subject, Key key) {
        List<Node.Var> fields = occurrences.fields(subject, key);
        steps.add(new Step.Test(subject, key, fields, 0));
        return fields;
    }

    private void match(Rule.Pattern pattern, Node.Var subject) {
        if (pattern instanceof Rule.Slot) {
            slots.add(Binding.of(subject));
            variables.add(subject);
            return;
        }
        List<Node.Var> fields = pattern instanceof Rule.Headed headed ? switchOn(headed, subject) : null;
        for (int i = 0;
                fields != null && i < ((Rule.Headed) pattern).arguments().size();
                i++) {
            match(((Rule.Headed) pattern).arguments().get(i), fields.get(i));
        }
        if (fields == null) {
            int count = slotsIn(pattern);
            Node.Var rest = compute(
                    batch.constant(Helpers.matcher(batch.machine, rule, pattern, slots.size(), count)), subject);
            for (int i = 0; i < count; i++) {
                List<Node.Var> parts = test(rest, cell);
                slots.add(Binding.of(parts.get(0)));
                variables.add(parts.get(0));
                rest = parts.get(1);
            }
            test(rest, keyOf(Nil.INSTANCE));
        }
    }

    /** The variables for the arguments, or null if no switch can look for this head. */
    private @Nullable List<Node.Var> switchOn(Rule.Headed pattern, Node.Var subject) {
        Value head = pattern.head();
        int count = pattern.arguments().size();
        Symbol constructor = head == null ? null : WorkspaceTranslator.constructorOf(head);
        Global global = head == null ? null : Global.of(head);
        if (constructor != null && constructor.arity() == count) {
            return test(subject, Key.of(constructor));
        } else if (head != null && Scalars.isScalar(head) && count == 0) {
            return test(subject, Key.of(Scalars.of(head)));
        } else if (global != null
                && global.isNatural()
                && count == (batch.machine.literals.isZero(global.handle) ? 0 : 1)) {
            return test(compute(batch.naturals(), subject), count == 0 ? keyOf(Nil.INSTANCE) : cell);
        }
        return null;
    }

    private static int slotsIn(Rule.Pattern pattern) {
        if (pattern instanceof Rule.Headed headed) {
            int count = 0;
            for (Rule.Pattern argument : headed.arguments()) {
                count += slotsIn(argument);
            }
            return count;
        }
        return pattern instanceof Rule.Binder binder ? slotsIn(binder.body()) : 1;
    }
}
