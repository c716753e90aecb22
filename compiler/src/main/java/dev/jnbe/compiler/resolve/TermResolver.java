package dev.jnbe.compiler.resolve;

import dev.jnbe.compiler.load.Library;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Decimals;
import dev.jnbe.runtime.term.Environment;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Source;
import dev.jnbe.runtime.types.Catalogue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the names of one item. In the result a {@code Name} is bound, declared by the program, or free in a query;
 * the prelude's names are {@code Builtin}, digits that nothing binds are a {@code Literal}, and patterns have {@code Binder}s.
 */
class TermResolver {
    final Declarations declarations;

    /** For each name in scope, the number of those that were bound before it. */
    final Environment<Integer> bound;

    /** The occurrences of a query's free variables. */
    final List<Expr.Name> free = new ArrayList<>();

    private final @Nullable SourceFile file;
    private final Source source;

    /** Null in a query, where undeclared names are free variables. */
    private final @Nullable Definition owner;

    private boolean guessesConstructors;

    TermResolver(Declarations declarations, @Nullable SourceFile file, Source source, @Nullable Definition owner) {
        this.declarations = declarations;
        this.bound = declarations.scope;
        this.file = file;
        this.source = source;
        this.owner = owner;
    }

    /** With no program at hand, takes every capitalised name of a pattern for a constructor. */
    void guessConstructors() {
        guessesConstructors = true;
    }

    Item.Clause clause(Item.Clause clause) {
        List<Expr> patterns = new ArrayList<>(clause.patterns().size());
        for (Expr pattern : clause.patterns()) {
            patterns.add(pattern(pattern, 0, null));
        }
        Expr body = term(clause.body());
        bound.restore(0);
        return new Item.Clause(clause.name(), patterns, body, clause.place());
    }

    Item.Condition condition(Item.Condition condition) {
        return new Item.Condition(term(condition.left()), condition.equal(), term(condition.right()));
    }

    Expr term(Expr term) {
        Run.poll();
        if (term instanceof Expr.Apply apply) {
            return new Expr.Apply(term(apply.function()), term(apply.argument()), apply.at());
        } else if (term instanceof Expr.Name name) {
            return name(name);
        } else if (term instanceof Expr.Binder binder) {
            return name(new Expr.Name(binder.text(), binder.at()));
        } else if (term instanceof Expr.Builtin builtin) {
            Declarations.Meaning meaning = meaning(builtin);
            if (meaning != null) {
                refer(builtin.text(), meaning);
            } else {
                error(
                        builtin,
                        Library.anyDeclares(builtin.text())
                                ? "`" + builtin.text()
                                        + "` is the standard library's, which this program does not import"
                                : "the standard library has no `" + builtin.text() + "`");
            }
            return builtin;
        } else if (term instanceof Expr.Operation operation) {
            refer(declarations.definition(new Head(operation.operator().spelling(), true)));
            return new Expr.Operation(operation.operator(), term(operation.left()), term(operation.right()), term.at());
        }
        int depth = bound.depth();
        Expr result = binding(term);
        bound.restore(depth);
        return result;
    }

    private Expr binding(Expr term) {
        if (term instanceof Expr.Lambda lambda) {
            bind(lambda.parameter());
            return new Expr.Lambda(lambda.parameter(), term(lambda.body()), term.at());
        } else if (term instanceof Expr.Let let) {
            bind(let.name());
            return new Expr.Let(let.name(), term(let.value()), term(let.body()), term.at());
        } else if (term instanceof Expr.Fix fix) {
            bind(fix.self());
            for (String parameter : fix.parameters()) {
                bind(parameter);
            }
            return new Expr.Fix(fix.self(), fix.parameters(), term(fix.body()), term.at());
        } else if (term instanceof Expr.Case match) {
            Expr scrutinee = term(match.scrutinee());
            List<Expr.Branch> branches = new ArrayList<>();
            int depth = bound.depth();
            for (Expr.Branch branch : match.branches()) {
                branches.add(new Expr.Branch(pattern(branch.pattern(), depth, match), term(branch.body())));
                bound.restore(depth);
            }
            return new Expr.Case(scrutinee, branches, term.at());
        }
        return term;
    }

    void bind(String name) {
        bound.bind(name, bound.depth());
    }

    private void refer(@Nullable Definition definition) {
        if (definition != null && owner != null) {
            owner.references.add(definition);
        }
    }

    private void refer(String name, Declarations.Meaning meaning) {
        refer(meaning.definition());
        if (meaning.builtin() && owner != null && !Catalogue.isOfPrelude(name)) {
            owner.libraryUses.add(name);
        }
        Unit unit = meaning.unit();
        if (unit != null && owner != null) {
            owner.compiledReferences.add(unit.identity().name());
        }
    }

    Declarations.@Nullable Meaning meaning(Expr head) {
        if (head instanceof Expr.Builtin builtin) {
            return declarations.findBuiltin(builtin.text());
        }
        return head instanceof Expr.Name name ? declarations.find(name.text(), file) : null;
    }

    Expr name(Expr.Name name) {
        String text = name.text();
        if (bound.find(text) != null) {
            return name;
        }
        Declarations.Meaning meaning = meaning(name);
        if (meaning != null) {
            refer(text, meaning);
            return meaning.builtin() ? new Expr.Builtin(text, name.at()) : name;
        }
        if (Names.isDigits(text)) {
            return new Expr.Literal(Scalar.of(Decimals.parse(text)), name.at());
        }
        if (owner == null) {
            free.add(name);
        } else if (!declarations.isFull()) {
            error(name, "`" + text + "` is not declared" + declarations.hint(text, file, bound.names()));
        }
        return name;
    }

    /** Resolves the pattern of a clause or branch, and binds its variables above the depth at which that began. */
    private Expr pattern(Expr pattern, int depth, Expr.@Nullable Case match) {
        Run.poll();
        Expr head = pattern.head();
        List<Expr> fields = head == pattern ? List.of() : pattern.arguments();
        String text = head instanceof Expr.Name name
                ? name.text()
                : head instanceof Expr.Builtin builtin
                        ? builtin.text()
                        : head instanceof Expr.Binder binder ? binder.text() : "";
        Declarations.Meaning meaning = meaning(head);
        if (meaning != null && meaning.kind() == Heading.Kind.CONSTRUCTOR) {
            refer(text, meaning);
            checkFields(head, text, meaning.arity(), fields.size());
            head = meaning.builtin() ? new Expr.Builtin(text, head.at()) : head;
        } else if (head instanceof Expr.Literal && fields.isEmpty()) {
            return head;
        } else if (text.isEmpty()) {
            error(
                    head,
                    "not a pattern: only constructors, integers, strings and variables can be matched, except in a rule");
        } else if (meaning == null && head instanceof Expr.Name && Names.isCapitalised(text)) {
            if (!guessesConstructors && !declarations.isFull()) {
                error(
                        head,
                        "the constructor `" + text + "` is not declared" + declarations.hint(text, file, List.of()));
            }
        } else if (head instanceof Expr.Builtin && meaning == null) {
            head = term(head);
        } else if (!fields.isEmpty() || head instanceof Expr.Builtin) {
            error(head, "`" + text + "` is not a constructor; only a rule can match a call");
        } else if (Names.isDigits(text) && head instanceof Expr.Name) {
            return new Expr.Literal(Scalar.of(Decimals.parse(text)), head.at());
        } else {
            if (meaning != null && meaning.arity() == 0 && !text.equals(Expr.Binder.WILDCARD)) {
                boolean ofSymbol = meaning.kind() != Heading.Kind.FUNCTION;
                declarations.hidings.add(new Declarations.Hiding(text, ofSymbol, source.at(head.at()), match, owner));
            }
            return variable(new Expr.Binder(text, head.at()), depth);
        }
        for (Expr field : fields) {
            head = new Expr.Apply(head, pattern(field, depth, match), pattern.at());
        }
        return head;
    }

    private Expr variable(Expr.Binder binder, int depth) {
        if (!binder.isWildcard()) {
            Integer earlier = bound.find(binder.text());
            bind(binder.text());
            if (earlier != null && earlier >= depth) {
                error(
                        binder,
                        "`" + binder.text() + "` occurs twice in the patterns; only a rule can compare two values");
            }
        }
        return binder;
    }

    void checkFields(Expr at, String constructor, int arity, int given) {
        if (arity != given) {
            error(
                    at,
                    "`" + constructor + "` has " + Declarations.count(arity, "field") + ", but this pattern gives it "
                            + given);
        }
    }

    void error(Expr at, String message) {
        declarations.error(source.at(at.at()), message);
    }
}
