package dev.jnbe.compiler.check;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Native;
import dev.jnbe.runtime.link.Prelude;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.term.Namer;
import dev.jnbe.runtime.term.Scopes;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.types.Catalogue;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says why the first few stuck calls of a normal form are stuck, in the order in which they are printed. */
public final class Explainer {
    private static final int MAX_CALLS = 5;
    private static final int MAX_RULES_PER_CALL = 3;

    /** Calls that look like an earlier one are passed over, but only so many. */
    private static final int MAX_REPEATS = 10_000;

    /** Finds the source of a declared name. */
    public interface Sources {
        /** Null if it comes from a jar or from the prelude. */
        @Nullable
        Definition of(Symbol symbol);
    }

    private final Flat term;
    private final Linkage linkage;
    private final Sources sources;
    private final Trials trials;
    private final Scopes scopes;
    private final Set<String> explained = new HashSet<>();
    private final List<Problem> notes = new ArrayList<>();
    private @Nullable Namer namer;

    private Explainer(Flat term, Sources sources, Trials trials) {
        this.term = term;
        this.linkage = trials.linkage;
        this.sources = sources;
        this.trials = trials;
        this.scopes = new Scopes(term);
    }

    public static List<Problem> explain(Flat normalForm, Linkage linkage, Sources sources) {
        try (Trials trials = new Trials(linkage, Budget.UNLIMITED)) {
            return new Explainer(normalForm, sources, trials).scan();
        }
    }

    private List<Problem> scan() {
        Symbol[] heads = term.heads().stream()
                .map(linkage::resolve)
                .map(this::ifItCouldReduce)
                .toArray(Symbol[]::new);
        int applications = 0;
        int calls = 0;
        for (int position = 0; position < term.length(); position++) {
            scopes.advance(position);
            int kind = term.kind(position);
            Symbol symbol = kind == Flat.HEAD
                    ? heads[term.operand(position)]
                    : kind == Flat.OPERATION ? ifItCouldReduce(linkage.operator(term.operator(position))) : null;
            if (symbol != null) {
                call(symbol, position, applications);
                if (explained.size() == MAX_CALLS || ++calls == MAX_REPEATS) {
                    break;
                }
            }
            applications = kind == Flat.APPLY ? applications + 1 : 0;
        }
        return notes;
    }

    /** Nobody wonders why a variable, a plain symbol or an operator without rules stays. */
    private @Nullable Symbol ifItCouldReduce(Symbol symbol) {
        boolean couldReduce = symbol.operator() != null
                ? symbol.unit() != Prelude.UNIT
                : symbol.heading().hasCode() || isOpaque(sources.of(symbol));
        Definition withLaws = symbol.heading().laws() == Laws.NONE ? null : sources.of(symbol);
        return couldReduce && (withLaws == null || !withLaws.rules.isEmpty()) ? symbol : null;
    }

    private static boolean isOpaque(@Nullable Definition definition) {
        return definition != null && !definition.hiddenClauses.isEmpty();
    }

    private void call(Symbol symbol, int head, int applications) {
        boolean operator = symbol.operator() != null;
        // An opaque function without rules has lost its arity.
        int given = operator ? 2 : symbol.heading().hasCode() ? Math.min(applications, symbol.arity()) : applications;
        Excerpt call = new Excerpt(term, operator ? head : head - given, new BoundNames(), linkage);
        Definition definition = sources.of(symbol);
        String shown = Quotation.of(call, definition == null ? null : definition.file);
        if (!explained.add(shown)) {
            return;
        }
        List<Excerpt> arguments = call.following(head + 1, given);
        // η-reduction has taken these from a call that was stuck under their λs.
        for (int i = given; i < symbol.arity(); i++) {
            arguments.add(Excerpt.of(Flattener.flatten(new Expr.Name("<argument " + (i + 1) + ">", 0)), linkage));
        }
        String stuck = shown + " is stuck: ";
        if (Catalogue.isOfPrelude(symbol) && !operator) {
            note(Place.NOWHERE, stuck + Quotation.of(arguments.get(0), null) + " is not a pair");
        } else if (definition == null) {
            note(
                    Place.NOWHERE,
                    stuck + "`" + symbol.name()
                            + "` comes from a jar, and a jar cannot explain its calls; load its source to see why");
        } else {
            explainClauses(stuck, definition, arguments);
        }
        if (definition != null) {
            explainRules(shown, definition, arguments);
        }
    }

    private void explainClauses(String stuck, Definition definition, List<Excerpt> arguments) {
        String name = "`" + definition.name + "`";
        String rules = definition.rules.isEmpty() ? "" : ", and no rule applies";
        if (isOpaque(definition)) {
            note(definition.place, stuck + name + " is opaque" + rules);
            return;
        }
        if (definition.clauses.isEmpty()) {
            note(
                    definition.place,
                    stuck + (definition.rules.isEmpty() ? name + " has no rules" : "no rule of " + name + " applies"));
            return;
        }
        Native wrapped = definition.wrapped();
        if (wrapped != null) {
            note(Place.NOWHERE, stuck + Quotation.of(arguments.get(0), null) + " is not " + wrapped.domain + rules);
            return;
        }
        ClauseChoice.Outcome outcome = ClauseChoice.of(definition, arguments, trials);
        String blockedClause = stuck + "this clause of " + name + " is blocked";
        if (outcome instanceof ClauseChoice.Blocked blocked) {
            String where = blocked.head() == null ? "" : " in " + describe(blocked.head(), blocked.clause());
            note(
                    blocked.clause().place(),
                    blockedClause + " by " + Quotation.of(blocked.blocker(), definition.file) + where + rules);
        } else if (outcome instanceof ClauseChoice.NoBranch none) {
            note(
                    none.clause().place(),
                    blockedClause + " by " + Quotation.of(none.scrutinee(), definition.file) + ", which no branch of "
                            + describe(none.head(), none.clause()) + " matches" + rules);
        } else if (outcome instanceof ClauseChoice.Undecided undecided) {
            note(
                    undecided.clause().place(),
                    blockedClause + " in or below " + describe(undecided.head(), undecided.clause())
                            + ", by a term that is too large to work out" + rules);
        } else if (outcome instanceof ClauseChoice.NoneMatches) {
            note(definition.place, stuck + "no clause of " + name + " matches" + rules);
        }
    }

    private static String describe(Expr.Case head, Item.Clause clause) {
        Place place = clause.place().source().at(head.at());
        String keyword = Stream.of("if", "&&", "||")
                .filter(word -> place.source().text().startsWith(word, place.offset()))
                .findFirst()
                .orElse("case");
        return "its `" + keyword + "`" + (place.line() == clause.place().line() ? "" : " on line " + place.line());
    }

    private void explainRules(String shown, Definition definition, List<Excerpt> arguments) {
        int limit = notes.size() + MAX_RULES_PER_CALL;
        for (int i = 0; i < definition.rules.size() && notes.size() < limit; i++) {
            Definition.Rule rule = definition.rules.get(i);
            String obstacle = RuleObstacle.of(rule, arguments, trials);
            if (obstacle != null) {
                note(rule.item().place(), "this rule does not apply to " + shown + ": " + obstacle);
            }
        }
    }

    private void note(Place place, String message) {
        notes.add(new Problem(Problem.Severity.NOTE, place, message));
    }

    /** The variables in scope where the scan stands, under the names that the result is printed with. */
    private final class BoundNames extends AbstractList<String> {
        @Override
        public String get(int level) {
            if (namer == null) {
                namer = Namer.bySource(term);
            }
            return namer.name(scopes.binder(level), level);
        }

        @Override
        public int size() {
            return scopes.depth();
        }
    }
}
