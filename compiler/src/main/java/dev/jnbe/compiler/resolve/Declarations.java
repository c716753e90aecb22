package dev.jnbe.compiler.resolve;

import dev.jnbe.compiler.load.Loader;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.compiler.syntax.Spelling;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Heading;
import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.domain.Unit;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that the sources declare, with their kinds and arities, and which file sees which. */
public final class Declarations {
    /** What a name means in some file: a definition of the sources, of a compiled unit, or of the prelude. */
    record Meaning(
            Heading.Kind kind,
            int arity,
            boolean builtin,
            @Nullable Definition definition,
            @Nullable Unit unit) {}

    private final Linkage linkage;
    private final List<Problem> problems;
    private final Map<String, Definition> declared = new LinkedHashMap<>();
    private final Map<String, Definition> standIns = new LinkedHashMap<>();
    private final Map<String, Item.Data> types = new HashMap<>();
    private final Map<SourceFile, Set<SourceFile>> visible = new HashMap<>();
    private final List<SourceFile> roots;
    private final Set<Unit> jarUnits = new HashSet<>();

    Declarations(Loader.Loaded loaded, List<Problem> problems) {
        this.linkage = loaded.linkage();
        this.roots = loaded.roots();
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
        List<Definition> all = new ArrayList<>(declared.values());
        all.addAll(standIns.values());
        return all;
    }

    public @Nullable Definition declared(String name) {
        return declared.get(name);
    }

    /** The operator or projection of this name, if the sources give it rules. */
    public @Nullable Definition standIn(String name) {
        return standIns.get(name);
    }

    /** Whether the name has come to this compilation in a jar. */
    boolean isFromJar(String name) {
        Symbol symbol = linkage.declared(name);
        return symbol != null && jarUnits.contains(symbol.unit());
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
                declare(new Definition(symbol.name(), kind, symbol.arity(), file, symbol.place()));
            } else if (item instanceof Item.Clause clause) {
                if (previous != null && first != null && previous.name().equals(clause.name())) {
                    continueClauses(first, clause);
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

    private void continueClauses(Item.Clause first, Item.Clause clause) {
        int arity = first.patterns().size();
        Definition definition = declared.get(clause.name());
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
        Set<String> redeclared = new HashSet<>();
        for (Item.Constructor constructor : data.constructors()) {
            tag++;
            Symbol builtin = linkage.builtin(constructor.name());
            int fields = constructor.fields().size();
            if (constructor.name().equals(Expr.Binder.WILDCARD)) {
                error(constructor.place(), "`_` is the wildcard of patterns; give the constructor another name");
            } else if (builtin == null || !builtin.heading().isConstructor() || builtin.arity() != fields) {
                Definition definition =
                        new Definition(constructor.name(), Heading.Kind.CONSTRUCTOR, fields, file, constructor.place());
                definition.tag = tag;
                own |= declare(definition);
            } else if (!redeclared.add(constructor.name())) {
                error(constructor.place(), "`" + constructor.name() + "` is already declared" + at(data.place()));
            }
        }
        Item.Data earlier = own && !file.isRec() ? types.putIfAbsent(data.name(), data) : null;
        if (earlier != null) {
            error(data.place(), "the type `" + data.name() + "` is already declared" + at(earlier.place()));
        }
    }

    private boolean declare(Definition definition) {
        String name = "`" + definition.name + "`";
        Symbol compiled = linkage.declared(definition.name);
        Definition earlier = compiled == null ? declared.putIfAbsent(definition.name, definition) : null;
        if (compiled != null) {
            error(
                    definition.place,
                    name + " is already declared in "
                            + String.join(", ", compiled.unit().identity().files())
                            + (isFromJar(definition.name) ? ", as compiled into a jar" : ""));
        } else if (earlier != null) {
            boolean scattered = earlier.file == definition.file
                    && earlier.kind == Heading.Kind.FUNCTION
                    && definition.kind == Heading.Kind.FUNCTION;
            error(
                    definition.place,
                    name + " is already declared" + at(earlier.place)
                            + (scattered ? "; the clauses of a function must stand together" : ""));
        }
        return compiled == null && earlier == null;
    }

    private static String at(Place place) {
        return place.line() == 0 ? "" : " at " + place;
    }

    /** The definition that takes the rules of an operator or projection. */
    Definition standInFor(Symbol builtin, SourceFile file, Place place) {
        Definition definition = standIns.get(builtin.name());
        if (definition == null) {
            definition = new Definition(builtin.name(), Heading.Kind.FUNCTION, builtin.arity(), file, place);
            definition.builtin = true;
            if (builtin.operator() == null) {
                Expr pattern = Expr.pair(new Expr.Binder(Head.FIRST, 0), new Expr.Binder(Head.SECOND, 0), 0);
                definition.clauses.add(
                        new Item.Clause(builtin.name(), List.of(pattern), new Expr.Name(builtin.name(), 0), place));
            }
            standIns.put(builtin.name(), definition);
        }
        return definition;
    }

    /** What the name means in this file, where null sees everything. */
    @Nullable
    Meaning find(String name, @Nullable SourceFile from) {
        Definition definition = declared.get(name);
        if (definition != null && (from == null || sees(from, definition.file))) {
            return new Meaning(definition.kind, definition.arity, false, definition, null);
        }
        Symbol symbol = linkage.declared(name);
        // A jar hides the prelude only from the files that import it.
        if (symbol == null || (from != null && isFromJar(name) && !sees(from, symbol.unit()))) {
            return findBuiltin(name);
        }
        return new Meaning(symbol.heading().kind(), symbol.arity(), false, null, symbol.unit());
    }

    @Nullable
    Meaning findBuiltin(String name) {
        Symbol symbol = linkage.builtin(name);
        return symbol == null
                ? null
                : new Meaning(symbol.heading().kind(), symbol.arity(), true, standIns.get(name), null);
    }

    private boolean sees(SourceFile from, SourceFile file) {
        return from == file || roots.contains(from) || reached(from).contains(file);
    }

    private boolean sees(SourceFile from, Unit unit) {
        for (SourceFile file : reached(from)) {
            if (file.units.contains(unit)) {
                return true;
            }
        }
        return roots.contains(from);
    }

    private Set<SourceFile> reached(SourceFile from) {
        Set<SourceFile> reached = visible.get(from);
        if (reached == null) {
            reached = new HashSet<>();
            ArrayDeque<SourceFile> pending = new ArrayDeque<>(from.imports);
            while (!pending.isEmpty()) {
                if (reached.add(pending.peek())) {
                    pending.addAll(pending.peek().imports);
                }
                pending.pop();
            }
            visible.put(from, reached);
        }
        return reached;
    }

    /** How to mend a name that means nothing here. */
    String hint(String name, Collection<String> locals) {
        Definition elsewhere = declared.get(name);
        if (elsewhere != null || linkage.declared(name) != null) {
            return "; import " + (elsewhere == null ? "the jar" : elsewhere.file.name) + ", which declares it";
        }
        List<String> known = new ArrayList<>(locals);
        known.addAll(declared.keySet());
        known.addAll(List.of(Head.FALSE, Head.TRUE, Head.NIL, Head.CONS, Head.PAIR, Head.FIRST, Head.SECOND));
        for (Unit unit : linkage.units()) {
            for (Symbol symbol : unit.symbols()) {
                known.add(symbol.name());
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
