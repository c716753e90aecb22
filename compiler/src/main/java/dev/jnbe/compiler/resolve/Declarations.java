package dev.jnbe.compiler.resolve;

import dev.jnbe.compiler.load.Library;
import dev.jnbe.compiler.load.Loader;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.compiler.syntax.Spelling;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Environment;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.Notes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that the sources declare, with their kinds and arities, and which file sees which. */
public final class Declarations {
    /**
     * What a name means in some file: a definition of the sources or of a compiled unit, or neither for the prelude.
     *
     * @param builtin whether it is a name of the prelude or of the standard library
     */
    public record Meaning(
            Heading.Kind kind,
            int arity,
            boolean builtin,
            @Nullable Definition definition,
            @Nullable Unit unit) {}

    /**
     * A pattern's variable that has the name of a symbol or constant.
     *
     * @param match the case that the pattern is in, or null if it is in a clause of the function
     */
    public record Hiding(
            String name,
            boolean ofSymbol,
            Place place,
            Expr.@Nullable Case match,
            @Nullable Definition function) {}

    final List<Hiding> hidings = new ArrayList<>();

    /** The bound names of the item that is being resolved. One table serves all items, and is empty between them. */
    final Environment<Integer> scope = new Environment<>();

    private final Linkage linkage;
    private final Set<String> libraries = new HashSet<>();
    private final List<Problem> problems;
    private final Map<String, Definition> declared = new HashMap<>();

    /** The library's definitions, and the operators and projections that have rules. */
    private final Map<String, Definition> builtins = new HashMap<>();

    private final List<Definition> all = new ArrayList<>();
    private final Map<String, Item.Data> types = new HashMap<>();
    private final Set<Unit> jarUnits = new HashSet<>();

    Declarations(Loader.Loaded loaded, List<Problem> problems) {
        this.linkage = loaded.linkage();
        for (String library : Library.ALL) {
            if (loaded.seesLibrary(library)) {
                libraries.add(library);
            }
        }
        this.problems = problems;
        for (SourceFile file : loaded.files()) {
            jarUnits.addAll(file.units);
            if (!file.isCompiled()) {
                declareAll(file);
            }
        }
    }

    /** The definitions in source order, and then the operators and projections that have rules. */
    public List<Definition> all() {
        return Collections.unmodifiableList(all);
    }

    public List<Hiding> hidings() {
        return Collections.unmodifiableList(hidings);
    }

    /** The definition that the sources have for this head, if any. */
    public @Nullable Definition definition(Head head) {
        return (head.builtin() ? builtins : declared).get(head.name());
    }

    /** The definition that an item of this file declares under this name. */
    @Nullable
    Definition declaredIn(SourceFile file, String name) {
        return (file.isLibrary() ? builtins : declared).get(name);
    }

    /** What the base program or a jar declares under this name. */
    public @Nullable Symbol compiled(String name) {
        Symbol symbol = linkage.declared(name);
        return symbol == null || symbol.heading().kind() == Heading.Kind.FREE ? null : symbol;
    }

    /** Whether a program that declares this constructor only repeats the prelude's. */
    public static boolean isOfPrelude(Item.Constructor constructor) {
        Symbol builtin = Linkage.prelude(false).builtin(constructor.name());
        return builtin != null
                && builtin.heading().isConstructor()
                && builtin.arity() == constructor.fields().size();
    }

    private void declareAll(SourceFile file) {
        Item.Clause previous = null;
        Item.Clause first = null;
        for (Item item : file.items) {
            Run.poll();
            if (item instanceof Item.Data data) {
                declareData(data, file);
            } else if (item instanceof Item.Uninterpreted symbol) {
                Heading.Kind kind = symbol.arity() == 0 ? Heading.Kind.INERT : Heading.Kind.SYMBOL;
                Definition definition = new Definition(symbol.name(), kind, symbol.arity(), file, symbol.place());
                definition.laws = symbol.laws();
                declare(definition);
            } else if (item instanceof Item.Clause clause) {
                if (previous != null && first != null && previous.name().equals(clause.name())) {
                    continueClauses(first, clause, file);
                } else {
                    first = clause;
                    int arity = clause.patterns().size();
                    for (Expr body = clause.body(); body instanceof Expr.Lambda lambda; body = lambda.body()) {
                        arity++;
                    }
                    declare(new Definition(clause.name(), Heading.Kind.FUNCTION, arity, file, clause.place()));
                }
            }
            previous = item instanceof Item.Clause clause ? clause : null;
        }
    }

    private void continueClauses(Item.Clause first, Item.Clause clause, SourceFile file) {
        int arity = first.patterns().size();
        Definition definition = declaredIn(file, clause.name());
        if (clause.patterns().size() != arity) {
            error(
                    clause.place(),
                    "this clause of `" + clause.name() + "` has "
                            + count(clause.patterns().size(), "pattern") + ", but its first clause has " + arity);
        } else if (definition != null && definition.place == first.place()) {
            definition.arity = arity;
        }
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private void declareData(Item.Data data, SourceFile file) {
        int tag = 0;
        boolean own = false;
        Item.Constructor successor = successorOf(data);
        Set<String> redeclared = new HashSet<>();
        for (Item.Constructor constructor : data.constructors()) {
            tag++;
            int fields = constructor.fields().size();
            if (constructor.name().equals(Expr.Binder.WILDCARD)) {
                error(constructor.place(), "`_` is the wildcard of patterns; give the constructor another name");
            } else if (!isOfPrelude(constructor)) {
                Definition definition =
                        new Definition(constructor.name(), Heading.Kind.CONSTRUCTOR, fields, file, constructor.place());
                definition.tag = tag;
                definition.successor = constructor == successor;
                own |= declare(definition);
            } else if (!redeclared.add(constructor.name())) {
                error(constructor.place(), "`" + constructor.name() + "` is already declared" + at(data.place()));
            }
        }
        Item.Data earlier = own && !file.isRec() && !file.isLibrary() ? types.putIfAbsent(data.name(), data) : null;
        if (earlier != null) {
            error(data.place(), "the type `" + data.name() + "` is already declared" + at(earlier.place()));
        }
    }

    /** Two such constructors would alternate, as the digits of binary numbers do, and counting them would only cost. */
    private static Item.@Nullable Constructor successorOf(Item.Data data) {
        List<Item.Constructor> found = new ArrayList<>();
        for (Item.Constructor constructor : data.constructors()) {
            TypeExpr field =
                    constructor.fields().size() == 1 ? constructor.fields().get(0) : null;
            if (field instanceof TypeExpr.Untyped
                    || (field instanceof TypeExpr.Named named && named.name().equals(data.name()))) {
                found.add(constructor);
            }
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    private boolean declare(Definition definition) {
        Symbol compiled = definition.builtin ? null : compiled(definition.name);
        if (compiled != null) {
            error(
                    definition.place,
                    "`" + definition.name + "` is already declared in "
                            + String.join(", ", compiled.unit().identity().files())
                            + (jarUnits.contains(compiled.unit()) ? ", as compiled into a jar" : ""));
            return false;
        }
        Definition earlier = (definition.builtin ? builtins : declared).putIfAbsent(definition.name, definition);
        if (earlier != null) {
            boolean scattered = earlier.file == definition.file
                    && earlier.kind == Heading.Kind.FUNCTION
                    && definition.kind == Heading.Kind.FUNCTION;
            error(
                    definition.place,
                    "`" + definition.name + "` is already declared" + at(earlier.place)
                            + (scattered ? "; the clauses of a function must stand together" : ""));
            return false;
        }
        definition.number = all.size();
        all.add(definition);
        return true;
    }

    private static String at(Place place) {
        return place.line() == 0 ? "" : " at " + place;
    }

    /** The definition that takes the rules of an operator or projection. */
    Definition standInFor(Symbol builtin, SourceFile file, Place place) {
        Definition definition = builtins.get(builtin.name());
        if (definition == null) {
            definition = new Definition(builtin.name(), Heading.Kind.FUNCTION, builtin.arity(), file, place);
            definition.builtin = true;
            if (builtin.operator() == null) {
                Expr pattern = Expr.pair(new Expr.Binder(Head.FIRST, 0), new Expr.Binder(Head.SECOND, 0), 0);
                definition.clauses.add(
                        new Item.Clause(builtin.name(), List.of(pattern), new Expr.Name(builtin.name(), 0), place));
            }
            declare(definition);
        }
        return definition;
    }

    /** What the name means in this file, where null sees all that the program does. */
    public @Nullable Meaning find(String name, @Nullable SourceFile from) {
        if (from != null && from.isLibrary()) {
            return findBuiltin(name);
        }
        Definition definition = declared.get(name);
        if (definition != null && (from == null || from.sees(definition.file))) {
            return new Meaning(definition.kind, definition.arity, false, definition, null);
        }
        Symbol symbol = compiled(name);
        // A jar hides the prelude only from the files that import it.
        if (symbol != null && (from == null || !jarUnits.contains(symbol.unit()) || from.sees(symbol.unit()))) {
            return new Meaning(symbol.heading().kind(), symbol.arity(), false, null, symbol.unit());
        }
        Meaning builtin = findBuiltin(name);
        return builtin == null
                        || Catalogue.isOfPrelude(name)
                        || (seesLibrary(Notes.libraryOf(name), from) && Library.isPublic(name))
                ? builtin
                : null;
    }

    private boolean seesLibrary(String library, @Nullable SourceFile from) {
        return from == null ? libraries.contains(library) : from.seesLibrary(library);
    }

    @Nullable
    Meaning findBuiltin(String name) {
        Definition definition = builtins.get(name);
        if (definition != null) {
            return new Meaning(definition.kind, definition.arity, true, definition, null);
        }
        Symbol symbol = linkage.builtin(name);
        if (symbol == null) {
            return null;
        }
        Unit unit = Catalogue.isOfPrelude(name) ? null : symbol.unit();
        return new Meaning(symbol.heading().kind(), symbol.arity(), true, null, unit);
    }

    /** How to mend a name that means nothing in this file. */
    String hint(String name, @Nullable SourceFile from, Collection<String> locals) {
        Definition elsewhere = declared.get(name);
        if (elsewhere != null || compiled(name) != null) {
            return "; import " + (elsewhere == null ? "the jar" : elsewhere.file.name) + ", which declares it";
        } else if (!seesLibrary(Notes.libraryOf(name), from)
                && Library.anyDeclares(name)
                && (from == null || !from.isRec())) {
            return Library.advice(name);
        }
        List<String> known = new ArrayList<>(locals);
        known.addAll(declared.keySet());
        known.addAll(List.of(Head.FALSE, Head.TRUE, Head.NIL, Head.CONS, Head.PAIR, Head.FIRST, Head.SECOND));
        for (String library : Library.ALL) {
            known.addAll(seesLibrary(library, from) ? Library.names(library) : Set.of());
        }
        for (Unit unit : linkage.units()) {
            for (Symbol symbol : unit.symbols()) {
                if (symbol == compiled(symbol.name())) {
                    known.add(symbol.name());
                }
            }
        }
        return Spelling.hint(name, known);
    }

    void error(Place place, String message) {
        if (!isFull()) {
            problems.add(Problem.error(place, message));
        }
    }

    boolean isFull() {
        return problems.size() >= Parser.MAX_PROBLEMS;
    }
}
