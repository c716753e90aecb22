package dev.jnbe.compiler.tier;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.eval.Conversion;
import dev.jnbe.runtime.eval.RuleTests;
import dev.jnbe.runtime.interpreter.Procedure;
import dev.jnbe.runtime.interpreter.Script;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.text.Source;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A function of a source, as the interpreter and the compiler of hot code get it. */
final class SourceFunction extends Procedure {

    final Definition definition;
    private final SourceCode code;
    private volatile @Nullable Supplier<Value> entry;
    private int size;
    private int height;

    SourceFunction(Symbol symbol, Definition definition, SourceCode code) {
        super(symbol, definition.clauses.size(), rowsOfRules(symbol, definition), code.settings.threshold());
        this.definition = definition;
        this.code = code;
    }

    private static int rowsOfRules(Symbol symbol, Definition definition) {
        return needsBytecode(symbol) ? 1 : definition.rules.size();
    }

    /** An operator with rules computes first, and a symbol with laws joins its operands. Only bytecode does either. */
    private static boolean needsBytecode(Symbol symbol) {
        return symbol.operator() != null || symbol.heading().laws() != Laws.NONE;
    }

    /** Whether it has run, and has no bytecode yet. */
    boolean isWarm() {
        return hasRun() && entry == null;
    }

    /** The first bytecode stays, since HotSpot has been working on it. */
    void install(Supplier<Value> compiled) {
        if (entry == null) {
            entry = compiled;
            promote();
        }
    }

    @Override
    protected Value compile() {
        if (entry == null) {
            SourceBatch.compile(this, code, code.settings);
        }
        return requireNonNull(entry).get();
    }

    /** In nodes. */
    int size() {
        if (size == 0) {
            List<Expr> pending = new ArrayList<>();
            for (Item.Clause clause : definition.clauses) {
                pending.addAll(clause.patterns());
                pending.add(clause.body());
            }
            for (Definition.Rule rule : definition.rules) {
                pending.add(rule.item().left());
                pending.add(rule.item().right());
            }
            int count = 1;
            for (; !pending.isEmpty() && count < Short.MAX_VALUE; count++) {
                pending.addAll(pending.remove(pending.size() - 1).parts());
            }
            size = count;
        }
        return size;
    }

    /** A function ranks above all that it calls, unless it is recursive. */
    @Override
    protected long rank() {
        return definition.keepsCallsFolded()
                ? Unfolding.COMPUTES
                : (long) symbol.unit().rank() << Integer.SIZE | height();
    }

    private int height() {
        if (height == 0) {
            Run.poll();
            int highest = 0;
            for (Definition used : definition.references) {
                if (!used.keepsCallsFolded() && code.functionOf(used) instanceof SourceFunction function) {
                    highest = Math.max(highest, function.height());
                }
            }
            height = highest + 1;
        }
        return height;
    }

    @Override
    protected @Nullable Source source(int row) {
        if (row == 0 && arity() > 0) {
            code.hasRun(this);
        }
        if (row >= definition.clauses.size()) {
            return needsBytecode(symbol) ? null : rule(definition.rules.get(row - definition.clauses.size()));
        }
        Item.Clause clause = definition.clauses.get(row);
        List<Expr> patterns = new ArrayList<>(clause.patterns());
        Expr body = clause.body();
        while (patterns.size() < arity()) {
            patterns.add(new Expr.Binder(((Expr.Lambda) body).parameter(), 0));
            body = ((Expr.Lambda) body).body();
        }
        return new Source(script(patterns, List.of(body), definition.file), List.of(), definition.keepsCallsFolded());
    }

    private @Nullable Source rule(Definition.Rule rule) {
        List<Expr> patterns = new ArrayList<>();
        List<Expr> terms = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Expr argument : rule.item().left().arguments()) {
            Expr pattern = linear(argument, seen, terms);
            if (pattern == null) {
                return null;
            }
            patterns.add(pattern);
        }
        List<Condition> conditions = new ArrayList<>(Collections.nCopies(terms.size() / 2, new Comparison(true, true)));
        for (Item.Condition condition : rule.item().conditions()) {
            conditions.add(new Comparison(condition.equal(), rule.file().usesEta()));
            terms.add(condition.left());
            terms.add(condition.right());
        }
        terms.add(rule.item().right());
        return new Source(script(patterns, terms, rule.file()), conditions, false);
    }

    /**
     * The pattern with a new name for each repeated variable, which is added to the sides with the old one. Null if it has
     * anything but constructors, integers and variables.
     */
    private @Nullable Expr linear(Expr pattern, Set<String> seen, List<Expr> sides) {
        if (pattern instanceof Expr.Binder binder && !binder.isWildcard() && !seen.add(binder.text())) {
            // No name of a source has a space in it.
            String again = " " + sides.size();
            sides.add(new Expr.Name(binder.text(), 0));
            sides.add(new Expr.Name(again, 0));
            return new Expr.Binder(again, 0);
        } else if (pattern instanceof Expr.Binder || pattern instanceof Expr.Literal) {
            return pattern;
        }
        Expr head = pattern.head();
        Head name = head instanceof Expr.Builtin builtin
                ? new Head(builtin.text(), true)
                : head instanceof Expr.Name given ? new Head(given.text(), false) : null;
        if (name == null || !symbol.unit().linkage().resolve(name).heading().isConstructor()) {
            return null;
        }
        List<Expr> fields = new ArrayList<>();
        for (Expr argument : pattern.arguments()) {
            Expr field = linear(argument, seen, sides);
            if (field == null) {
                return null;
            }
            fields.add(field);
        }
        return Expr.apply(head, fields);
    }

    private Script script(List<Expr> patterns, List<Expr> terms, SourceFile file) {
        Expr filler = new Expr.Literal(Scalar.of(0), 0);
        Expr.Branch row = new Expr.Branch(Expr.apply(filler, patterns), Expr.apply(filler, terms));
        Flat term = Flattener.flatten(new Expr.Case(filler, List.of(row), 0));
        Linkage linkage = symbol.unit().linkage();
        return new Script(term, linkage.link(term), linkage, file.isStrict(), code.tier);
    }

    private record Comparison(boolean equal, boolean eta) implements Condition {
        @Override
        public boolean holds(Value left, Value right) {
            return equal ? Conversion.test(left, right, eta) : RuleTests.apart(left, right, eta);
        }
    }
}
