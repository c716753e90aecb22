package dev.jnbe.compiler;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.CorePrinter;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.emit.Classes;
import dev.jnbe.compiler.optimise.Optimisation;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.domain.Code;
import dev.jnbe.runtime.domain.Heading;
import dev.jnbe.runtime.domain.Link;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.domain.Unit;
import dev.jnbe.runtime.jar.StoredUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code of a unit that is compiled from source. Its classes are made when they are first needed. */
final class SourceCode implements Code {
    private static final int LOADED_EARLY = 4;

    private final List<Definition> definitions;
    private final @Nullable Supplier<Map<String, String>> notes;
    private @Nullable Classes classes;

    SourceCode(List<Definition> definitions, @Nullable Supplier<Map<String, String>> notes) {
        this.definitions = definitions;
        this.notes = notes;
    }

    /** Takes the unit's declared functions through all passes. */
    void generate(Unit unit, List<Function> declared, Set<Optimisation> optimisations) {
        classes = new Classes(unit, Passes.run(declared, optimisations));
    }

    /** Queries that follow at once will need them, and their time limits should not pay for compiling. */
    void loadFirstClasses(Unit unit) {
        List<String> names = classes().hotClasses();
        for (String name : names.subList(0, Math.min(LOADED_EARLY, names.size()))) {
            unit.load(name);
        }
    }

    static @Nullable Definition definitionOf(Symbol symbol) {
        return !symbol.isFree() && symbol.unit().code() instanceof SourceCode code
                ? code.definitions.get(symbol.index())
                : null;
    }

    /** The unit with all its classes. */
    static StoredUnit stored(Unit unit) {
        if (!(unit.code() instanceof SourceCode code)) {
            return (StoredUnit) unit.code();
        }
        List<Heading> headings = new ArrayList<>();
        List<Integer> strictParameters = new ArrayList<>();
        for (Symbol symbol : unit.symbols()) {
            headings.add(symbol.heading());
            strictParameters.add(symbol.strictParameters());
        }
        // Classes are numbered as they are asked for, so a fresh set keeps the bytes independent of earlier queries.
        Classes all = code.classes().afresh();
        Map<String, byte[]> files = all.generateAll();
        return new StoredUnit(unit.identity(), headings, strictParameters, all.links(), code.notes(), files);
    }

    void printCore(StringBuilder out) {
        CorePrinter.print(classes().methodNames(), out);
    }

    private Classes classes() {
        return requireNonNull(classes);
    }

    @Override
    public byte @Nullable [] classFile(String name) {
        return classes().generate(name);
    }

    @Override
    public Link link(int index) {
        return classes().link(index);
    }

    @Override
    public Map<String, String> notes() {
        return notes == null ? Map.of() : notes.get();
    }
}
