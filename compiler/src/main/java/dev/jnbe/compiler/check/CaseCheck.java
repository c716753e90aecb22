package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of clauses and branches that are never taken, and of cases that none of them covers. */
final class CaseCheck {
    private final Findings findings;
    private final Effort effort;

    CaseCheck(Findings findings) {
        this.findings = findings;
        this.effort = findings.effort;
    }

    void checkDefinition(Definition definition) {
        String name = "`" + definition.name + "`";
        if (!definition.head().builtin()) {
            findings.check(definition.place, "the cases of " + name, () -> checkClauses(definition));
        }
        for (Item.Clause clause : definition.wrapped() == null ? definition.clauses : List.<Item.Clause>of()) {
            checkTerm(clause.body(), clause.place(), definition.file);
        }
        for (Definition.Rule rule : definition.rules) {
            Item.Rule item = rule.item();
            checkTerm(item.right(), item.place(), rule.file());
            item.conditions().forEach(condition -> checkCondition(condition, item.place(), rule.file()));
        }
    }

    void checkQuery(Resolved.Query query) {
        query.item().queried().forEach(term -> checkTerm(term, query.item().place(), query.file()));
    }

    private void checkCondition(Item.Condition condition, Place place, SourceFile file) {
        checkTerm(condition.left(), place, file);
        checkTerm(condition.right(), place, file);
    }

    private void checkTerm(Expr term, Place item, SourceFile file) {
        ArrayDeque<Expr> pending = new ArrayDeque<>(List.of(term));
        while (!pending.isEmpty()) {
            Run.poll();
            Expr next = pending.pop();
            if (next instanceof Expr.Case match) {
                findings.check(
                        item.source().at(match.at()), "this `case`", () -> checkBranches(match, item.source(), file));
            }
            next.parts().forEach(pending::push);
        }
    }

    private void checkBranches(Expr.Case match, Source source, SourceFile file) {
        Alternatives branches = new Alternatives("branch", "branches");
        for (Expr.Branch branch : match.branches()) {
            branches.add(List.of(branch.pattern()), source.at(start(branch.pattern())));
        }
        List<Pattern> missing = branches.missing(1);
        if (missing != null) {
            findings.warn(source.at(match.at()), "missing case: no branch matches " + quote(missing.get(0), file));
        }
    }

    /** The node of {@code x :: xs} stands at its operator. */
    private static int start(Expr pattern) {
        return pattern.arguments().stream().mapToInt(Expr::at).reduce(pattern.at(), Math::min);
    }

    private void checkClauses(Definition definition) {
        Alternatives clauses = new Alternatives("clause", "clauses");
        for (Item.Clause clause : definition.clauses) {
            clauses.add(clause.patterns(), clause.place());
        }
        // In a .rec file, an operation whose rules match only constructors is a function in all but name.
        boolean isFunction = !definition.clauses.isEmpty();
        boolean isOperation = definition.file.isRec() && !definition.rules.isEmpty();
        if (!(isFunction || isOperation)
                || (isFunction && definition.clauses.get(0).patterns().isEmpty())) {
            return;
        }
        int width = isFunction ? definition.clauses.get(0).patterns().size() : definition.arity();
        for (Definition.Rule rule : definition.rules) {
            Rewrite rewrite = new Rewrite(rule, findings);
            if (rewrite.matchesOnlyData() && (isOperation || rewrite.isLinear())) {
                clauses.rows.add(Row.of(rewrite.left.parts.subList(0, width)));
            } else {
                isOperation = false;
            }
        }
        List<Pattern> missing = isFunction || isOperation ? clauses.missing(width) : null;
        if (missing != null) {
            Key function = Key.of(findings.linkage.resolve(definition.head()));
            findings.warn(
                    definition.place,
                    "missing case: no " + (isFunction ? "clause" : "rule") + " matches "
                            + quote(new Pattern.Node(function, missing), definition.file));
        }
    }

    private String quote(Pattern example, SourceFile file) {
        return findings.quote(Flattener.flatten(toExpr(example)), file);
    }

    private static Expr toExpr(Pattern example) {
        if (!(example instanceof Pattern.Node node)) {
            return new Expr.Name(Expr.Binder.WILDCARD, 0);
        }
        List<Expr> parts = new ArrayList<>();
        for (Pattern part : node.parts) {
            parts.add(toExpr(part));
        }
        return node.toExpr(parts);
    }

    /** The clauses of a function or the branches of a case, which are checked as they are added. */
    private final class Alternatives {
        final List<Row> rows = new ArrayList<>();
        private final PatternIndex<Row> index = new PatternIndex<>(effort);
        private final String noun;
        private final String plural;

        Alternatives(String noun, String plural) {
            this.noun = noun;
            this.plural = plural;
        }

        void add(List<Expr> source, Place place) {
            List<Pattern> patterns = new PatternReader(findings.linkage, effort).read(source);
            Row row = Row.of(patterns);
            List<Row> earlier = index.compatibleWith(patterns);
            String unreachable = "this " + noun + " is unreachable";
            if (uncovered(Coverage.Values.ALL, row, earlier) == null) {
                findings.warn(place, unreachable + ": the " + plural + " before it match all that it does");
                return;
            }
            if (uncovered(Coverage.Values.PLAUSIBLE, row, earlier) == null) {
                findings.warn(
                        place,
                        unreachable + ", except by a value of another type: the " + plural
                                + " before it cover every constructor");
            }
            rows.add(row);
            index.add(patterns, row);
        }

        @Nullable
        List<Pattern> missing(int width) {
            Row anything = Row.of(Collections.nCopies(width, new Pattern.Variable(Expr.Binder.WILDCARD, false)));
            Row example = uncovered(Coverage.Values.EXPECTED, anything, rows);
            return example == null ? null : example.toList();
        }

        private @Nullable Row uncovered(Coverage.Values values, Row row, List<Row> others) {
            return new Coverage(findings.types, values, effort).uncovered(row, others);
        }
    }
}
