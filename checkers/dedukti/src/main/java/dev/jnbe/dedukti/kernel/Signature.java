package dev.jnbe.dedukti.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Evaluator;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The symbols and rules that have been accepted. Its methods take closed terms, and throw {@link Fault} for ill-typed
 * ones. They recurse, so they belong on a large stack.
 */
public final class Signature {
    /** Whether an item still has to be checked. */
    public enum Trust {
        NONE,
        /** Another signature has accepted this very item, after the same declarations and rules. */
        ACCEPTED_BEFORE
    }

    private static final Env CLOSED = Env.empty();

    public final Values values;
    private final Workspace<String> workspace;

    public Signature(Evaluator evaluator, boolean eta) {
        workspace = evaluator.withEta(eta).workspace();
        values = new Values(workspace, eta);
    }

    /** A symbol without a body. */
    public Symbol declare(Symbol.Name name, Symbol.Kind kind, Term type, Trust trust) {
        if (trust == Trust.NONE) {
            typing().sortOf(type, CLOSED);
        }
        String unique = values.unique(name.text());
        Value value = kind == Symbol.Kind.STATIC ? workspace.constructor(unique) : workspace.symbol(unique);
        return add(name, kind, value, values.eval(type, CLOSED));
    }

    /** An associative and commutative symbol, whose type is {@code domain -> domain -> domain}. */
    public Symbol declareAssociative(Symbol.Name name, Term domain, Term type, @Nullable Term neutral, Trust trust) {
        if (trust == Trust.NONE) {
            typing().sortOf(type, CLOSED);
            if (neutral != null) {
                check(neutral, domain);
            }
        }
        String unique = values.unique(name.text());
        Value value = neutral == null ? workspace.acSymbol(unique) : workspace.acSymbol(unique, neutral.core);
        return add(name, Symbol.Kind.ASSOCIATIVE, value, values.eval(type, CLOSED));
    }

    /** A definition; or if it is opaque, a theorem. */
    public Symbol define(Symbol.Name name, boolean opaque, @Nullable Term claim, Term body, Trust trust) {
        Value type = claim == null ? typing().inferBelowKind(body, CLOSED) : values.eval(claim, CLOSED);
        if (claim != null && trust == Trust.NONE) {
            check(body, claim);
        }
        String unique = values.unique(name.text());
        return opaque
                ? add(name, Symbol.Kind.STATIC, workspace.defineOpaque(unique), type)
                : add(name, Symbol.Kind.DEFINITION, workspace.define(unique, body.core), type);
    }

    private Symbol add(Symbol.Name name, Symbol.Kind kind, Value value, Value type) {
        Symbol symbol = new Symbol(name, kind, value, type);
        values.register(symbol);
        return symbol;
    }

    /**
     * Checks rules, none with the help of another, and then adds them.
     *
     * @param warnings it gets those of the rules
     * @return the symbols that have got rules
     */
    public List<Symbol> addRules(List<Rule> rules, Trust trust, List<Fault> warnings) {
        List<RuleShape> live = new ArrayList<>();
        for (Rule rule : rules) {
            RuleShape shape = new RuleShape(values, rule, warnings);
            if (trust == Trust.NONE) {
                new RuleTyping(values, rule).check(warnings);
            }
            if (shape.canMatch()) {
                live.add(shape);
            }
        }
        List<Symbol> heads = new ArrayList<>();
        for (RuleShape shape : live) {
            Rule rule = shape.rule;
            workspace.addRule(rule.variables().size(), rule.left().core, guarded(rule, shape.head));
            heads.add(shape.head);
        }
        return heads;
    }

    /** The right side, behind a test of each {@code {t}}. */
    private Core guarded(Rule rule, Symbol head) {
        Core right = rule.right().core;
        for (int i = 0; i < rule.variables().size(); i++) {
            Term expected = rule.variables().get(i).guard();
            if (expected != null) {
                right = newGuard(head).apply(Core.variable(i), expected.core, right);
            }
        }
        return right;
    }

    /** {@code guard x x r --> r}, and any other call halts. */
    private Core newGuard(Symbol head) {
        Core guard = Core.of(workspace.symbol(values.unique("guard")));
        Value failure = workspace.defer(new Supplier<>() {
            @Override
            public Value get() {
                throw new Halt(Halt.Reason.GUARD, head.name.text());
            }
        });
        Core result = Core.variable(0);
        workspace.addRule(2, guard.apply(Core.variable(1), Core.variable(1), result), result);
        workspace.addRule(3, guard.apply(Core.variable(2), Core.variable(1), result), Core.of(failure));
        return guard;
    }

    public Value infer(Term term) {
        return typing().infer(term, CLOSED);
    }

    public void check(Term term, Term type) {
        Typing typing = typing();
        typing.sortOf(type, CLOSED);
        typing.check(term, values.eval(type, CLOSED), CLOSED);
    }

    /** The value of a well-typed term. */
    public Value evaluate(Term term) {
        infer(term);
        return values.eval(term, CLOSED);
    }

    public boolean haveOneType(Term left, Term right) {
        return values.convertible(infer(left), infer(right));
    }

    public boolean convertible(Term left, Term right) {
        return haveOneType(left, right) && values.convertible(values.eval(left, CLOSED), values.eval(right, CLOSED));
    }

    private Typing typing() {
        return new Typing(values, null);
    }
}
