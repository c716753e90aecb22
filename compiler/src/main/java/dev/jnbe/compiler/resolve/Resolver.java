package dev.jnbe.compiler.resolve;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.graph.Components;
import dev.jnbe.compiler.load.Loader;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import dev.jnbe.runtime.types.Catalogue;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Gathers the declarations of all files, hands each rule to its owner, and resolves every name. */
public final class Resolver {
    private final Loader.Loaded loaded;
    private final Declarations declarations;
    private final List<Problem> problems = new ArrayList<>();
    private final IdentityHashMap<Item.Rule, Definition> owners = new IdentityHashMap<>();

    private Resolver(Loader.Loaded loaded) {
        this.loaded = loaded;
        this.declarations = new Declarations(loaded, problems);
    }

    public static Resolved resolve(Loader.Loaded loaded) {
        return new Resolver(loaded).resolveAll();
    }

    /** Resolves a term as a query on a compiled program. */
    public static Expr resolveQuery(Expr term, Source source, Linkage linkage, boolean guessConstructors) {
        Resolver resolver = new Resolver(new Loader.Loaded(List.of(), List.of(), linkage));
        TermResolver terms = new TermResolver(resolver.declarations, null, source, null);
        if (guessConstructors) {
            terms.guessConstructors();
        }
        Expr resolved = terms.term(term);
        Refusal.throwIfAny(resolver.problems);
        return resolved;
    }

    /** Takes the clauses from these functions, which leaves symbols with their rules. In REC the rules are the clauses. */
    public static void makeOpaque(Resolved program, Set<String> names) {
        for (String name : new TreeSet<>(names)) {
            Declarations.Meaning meaning = program.declarations().find(name, null);
            Definition definition = meaning == null ? null : meaning.definition();
            if (definition == null || definition.kind == Heading.Kind.CONSTRUCTOR || definition.isStandIn()) {
                String cause = meaning != null && meaning.unit() != null
                        ? "it is compiled already, and a jar cannot honour that; load its source"
                        : "the program declares no such function"
                                + (definition != null
                                        ? ""
                                        : program.declarations().hint(name, null, List.of()));
                throw new Refusal(Place.NOWHERE, "cannot make `" + name + "` opaque: " + cause);
            }
            definition.opaque = true;
            if (definition.file.isRec()) {
                definition.rules.removeIf(rule -> rule.file().isRec());
            }
            if (definition.kind == Heading.Kind.FUNCTION || definition.file.isRec()) {
                definition.hiddenClauses.addAll(definition.clauses);
                definition.clauses.clear();
                definition.kind = definition.rules.isEmpty() ? Heading.Kind.INERT : Heading.Kind.SYMBOL;
                definition.arity = definition.rules.isEmpty() ? 0 : definition.arity;
            }
        }
    }

    private Resolved resolveAll() {
        List<SourceFile> sources = new ArrayList<>();
        for (SourceFile file : loaded.files()) {
            if (!file.isCompiled()) {
                sources.add(file);
                for (Item item : file.items) {
                    if (item instanceof Item.Rule rule) {
                        findOwner(rule, file.homeOf(rule));
                    }
                }
            }
        }
        for (SourceFile file : sources) {
            for (Item item : file.items) {
                resolveDeclaration(item, file.homeOf(item));
            }
        }
        List<Resolved.Query> queries = new ArrayList<>();
        for (int source = 0; source < loaded.roots().size(); source++) {
            SourceFile file = loaded.roots().get(source);
            for (Item item : file.items) {
                if (item.isQuery()) {
                    TermResolver terms =
                            new TermResolver(declarations, file, item.place().source(), null);
                    queries.add(new Resolved.Query(query(item, terms), file, source, terms.free));
                }
            }
        }
        if (!problems.isEmpty()) {
            throw new Refusal(Problem.inOrder(StrayConditions.explain(problems, loaded)));
        }
        markRecursion();
        return new Resolved(loaded, declarations, queries);
    }

    private void findOwner(Item.Rule rule, SourceFile file) {
        Expr head = rule.left().head();
        int arguments = rule.left().arguments().size();
        Place place = rule.place().source().at(head.at());
        String name;
        Declarations.Meaning meaning;
        if (head instanceof Expr.Operation operation) {
            name = operation.operator().spelling();
            meaning = declarations.findBuiltin(name);
            arguments += 2;
        } else if (head instanceof Expr.Name given && !rule.variables().contains(given.text())) {
            name = given.text();
            meaning = declarations.find(name, file);
        } else if (head instanceof Expr.Builtin builtin) {
            name = builtin.text();
            meaning = declarations.findBuiltin(name);
        } else {
            declarations.error(place, "the left side of a rule must start with a function, a symbol or an operator");
            return;
        }
        Definition owner = meaning == null ? null : meaning.definition();
        if (meaning == null) {
            String hint = declarations.isFull() ? "" : declarations.hint(name, file, List.of());
            declarations.error(
                    place, "`" + name + "` is not declared" + (hint.isEmpty() ? "; add `symbol " + name + "`" : hint));
        } else if (meaning.kind() == Heading.Kind.CONSTRUCTOR) {
            String remedy = file.isRec() ? "declare it in OPNS" : "make it a `symbol`";
            declarations.error(place, "`" + name + "` is a constructor, and cannot have rules; " + remedy);
        } else if (meaning.builtin()
                && Catalogue.isOfPrelude(name)
                && loaded.linkage().unitCount() == 1) {
            Symbol builtin = requireNonNull(loaded.linkage().builtin(name));
            adopt(declarations.standInFor(builtin, file, rule.place()), rule, arguments, place);
        } else if (owner == null) {
            declarations.error(
                    place,
                    "cannot add a rule to `" + name
                            + "`: a jar or a compiled program is closed; import the source instead");
        } else {
            adopt(owner, rule, arguments, place);
        }
    }

    private void adopt(Definition owner, Item.Rule rule, int arguments, Place place) {
        if (owner.kind == Heading.Kind.INERT) {
            owner.kind = Heading.Kind.SYMBOL;
            owner.arity = arguments;
        }
        if (owner.arity == arguments) {
            owners.put(rule, owner);
        } else if (owner.laws != Laws.NONE) {
            declarations.error(
                    place,
                    "this rule gives `" + owner.name + "` " + Declarations.count(arguments, "argument")
                            + ", but a symbol with laws takes 2");
        } else {
            declarations.error(
                    place,
                    "this rule gives `" + owner.name + "` " + Declarations.count(arguments, "argument") + ", but its "
                            + (owner.kind == Heading.Kind.FUNCTION ? "clauses" : "other rules") + " have "
                            + owner.arity);
        }
    }

    private void resolveDeclaration(Item item, SourceFile file) {
        if (item instanceof Item.Clause clause) {
            Definition owner = declarations.declaredIn(file, clause.name());
            if (owner != null) {
                owner.clauses.add(
                        new TermResolver(declarations, file, clause.place().source(), owner).clause(clause));
            }
        } else if (item instanceof Item.Rule rule) {
            Definition owner = owners.get(rule);
            if (owner != null) {
                owner.rules.add(new Definition.Rule(new RuleResolver(declarations, file, rule, owner).resolve(), file));
            }
        } else if (item instanceof Item.Signature signature
                && declarations.find(signature.name(), file) == null
                && !declarations.isFull()) {
            declarations.error(
                    signature.place(),
                    "`" + signature.name() + "` has a signature but no definition"
                            + declarations.hint(signature.name(), file, List.of()));
        }
    }

    private static Item query(Item item, TermResolver terms) {
        if (item instanceof Item.Normalise query) {
            return new Item.Normalise(terms.term(query.term()), item.place());
        } else if (item instanceof Item.Expand query) {
            return new Item.Expand(terms.term(query.term()), query.type(), item.place());
        }
        return item instanceof Item.Assert query ? new Item.Assert(terms.condition(query.claim()), item.place()) : item;
    }

    /** A definition is on no cycle unless it, or one before it, refers to it or to one after it. */
    private void markRecursion() {
        Map<Definition, Set<Definition>> edges = new LinkedHashMap<>();
        int reach = -1;
        for (Definition definition : declarations.all()) {
            for (Definition reference : definition.references) {
                reach = Math.max(reach, reference.number);
            }
            if (reach >= definition.number) {
                edges.put(definition, definition.references);
            }
        }
        for (Definition definition : Components.cyclic(edges)) {
            definition.recursive = true;
        }
    }
}
