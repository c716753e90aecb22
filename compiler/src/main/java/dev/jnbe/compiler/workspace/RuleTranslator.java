package dev.jnbe.compiler.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.match.Exits;
import dev.jnbe.compiler.match.MatchCompiler;
import dev.jnbe.compiler.match.Row;
import dev.jnbe.compiler.translate.Occurrences;
import dev.jnbe.runtime.value.Nil;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a symbol's rules into a match. Bytecode takes a rule only if all that it has looked at is a constructor or an integer.
 * At anything else it hands the call to the interpreter, so holes, η, literals and later rules have their meaning in one place.
 *
 * <p>A call with branches as its arguments gets its own copy of the match, with the branches in the arms. If the rules'
 * call of their own symbol turns out to be used there, the copy is a loop:
 *
 * <pre>
 * rec m z (\n r. f r) x     becomes     let loop x = switch x { zero: z; succ n: f (loop n) } in loop x
 * </pre>
 */
final class RuleTranslator {
    /** A call whose rules are being inlined. */
    static final class Expansion {
        final Global symbol;
        final Columns columns;
        final @Nullable Expansion outer;

        /** Null until the rules prove to be recursive. */
        Node.@Nullable Var loop;

        Expansion(Global symbol, Columns columns, @Nullable Expansion outer) {
            this.symbol = symbol;
            this.columns = columns;
            this.outer = outer;
        }
    }

    /** Makes an expansion start again as a loop. */
    static final class Recursion extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Expansion expansion;

        Recursion(Expansion expansion) {
            super(null, null, false, false);
            this.expansion = expansion;
        }
    }

    private final TermTranslator terms;
    private final WorkspaceTranslator batch;
    private final Global symbol;

    RuleTranslator(TermTranslator terms, WorkspaceTranslator batch, Global symbol) {
        this.terms = terms;
        this.batch = batch;
        this.symbol = symbol;
        batch.matching.add(symbol);
    }

    /** The body of the symbol's own function. */
    Node whole(Function function) {
        List<Binding> arguments = new ArrayList<>();
        for (Node.Var parameter : function.parameters) {
            arguments.add(Binding.of(parameter));
        }
        Node interpreter = batch.constant(Helpers.interpreter(batch.machine, symbol, function.arity()));
        Node stuck = Nodes.delay(Nodes.apply(interpreter, function.parameters));
        Function cold = function.part(Function.Role.COLD, function.parameters, stuck);
        return match(arguments, null, new Node.Call(cold, new ArrayList<>(function.parameters)));
    }

    /** A copy for one call. */
    Node inlined(Expansion expansion, List<Binding> arguments) {
        boolean[] fixed = expansion.columns.fixed;
        List<Binding> inner = new ArrayList<>(arguments);
        List<Node.Var> subjects = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (i < fixed.length && !fixed[i]) {
                subjects.add(new Node.Var("subject"));
                values.add(terms.use(arguments.get(i)));
                inner.set(i, Binding.of(subjects.get(subjects.size() - 1)));
            } else {
                arguments.get(i).shared |= i >= fixed.length ? rules().size() > 1 : expansion.columns.uses[i] > 1;
            }
        }
        int depth = terms.depth;
        try {
            Node code = match(inner, expansion, terms.residual(symbol, inner));
            for (int i = subjects.size() - 1; i >= 0; i--) {
                code = new Node.Let(subjects.get(i), values.get(i), code);
            }
            return code;
        } catch (Recursion recursion) {
            if (recursion.expansion != expansion) {
                throw recursion;
            }
        }
        Node.Var loop = new Node.Var("loop");
        expansion.loop = loop;
        terms.depth = depth + 1;
        List<Binding> own = inner.subList(0, fixed.length);
        Node.Lambda function = new Node.Lambda(subjects, match(own, expansion, terms.residual(symbol, own)));
        terms.depth = depth;
        values.addAll(terms.useAll(arguments.subList(fixed.length, arguments.size())));
        return new Node.Define(loop, Function.Role.LOCAL, function, Nodes.apply(loop, values));
    }

    private List<Rule> rules() {
        return requireNonNull(symbol.rules()).lasting();
    }

    private Node match(List<Binding> arguments, @Nullable Expansion expansion, Node stuck) {
        Occurrences occurrences = new Occurrences();
        List<Row> rows = new ArrayList<>();
        for (Rule rule : rules()) {
            Left left = new Left(batch, rule, occurrences, arguments);
            Scope scope = Scope.of(expansion);
            for (int index = rule.firstSlots.length - 1; index >= 0; index--) {
                int slot = rule.firstSlots[index];
                scope = scope.with(slot < 0 ? Binding.of(Nil.INSTANCE) : left.slots.get(slot));
            }
            rows.add(
                    left.row(terms.code(rule.right, scope, arguments.subList(rule.patterns.length, arguments.size()))));
        }
        return MatchCompiler.compile(rows, new Exits(stuck, null));
    }
}
