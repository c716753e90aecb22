package dev.jnbe.compiler.resolve;

import dev.jnbe.compiler.load.Digest;
import dev.jnbe.compiler.load.Library;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.types.Notes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The units without code that follow those of the files. They hold what is true of the program as a whole, which would
 * otherwise make a file's unit depend on who imports it.
 */
final class Extras {
    private Extras() {}

    static void add(Resolved program, Map<SourceFile, String> unitNames, String operators, List<Partition.Part> parts) {
        Linkage base = program.loaded().linkage();
        if (signsAnotherUnit(program, unitNames)) {
            Digest digest = new Digest();
            for (Partition.Part part : parts) {
                digest.add(part.identity().name());
            }
            parts.add(part(unused(Notes.SIGNATURES_UNIT + digest.hex(), base), operators, List.of()));
        }
        for (String library : Library.ALL) {
            if (program.loaded().seesLibrary(library) && base.unit(library) == null) {
                parts.add(part(library, operators, List.of()));
            }
        }
        List<Definition> free = freeNamesOfLibrary(program);
        if (!free.isEmpty()) {
            parts.add(part(unused("free", base), operators, free));
        }
    }

    private static Partition.Part part(String name, String operators, List<Definition> definitions) {
        return new Partition.Part(new Identity(name, List.of(), List.of(), operators), List.of(), definitions);
    }

    private static String unused(String name, Linkage base) {
        return base.unit(name) == null ? name : name + "_" + base.unitCount();
    }

    private static boolean signsAnotherUnit(Resolved program, Map<SourceFile, String> unitNames) {
        Declarations declarations = program.declarations();
        for (SourceFile file : unitNames.keySet()) {
            for (Item item : file.isLibrary() ? List.<Item>of() : file.items) {
                if (item instanceof Item.Signature signature) {
                    Definition signed = declarations.definition(new Head(signature.name(), false));
                    if (signed == null
                            ? declarations.compiled(signature.name()) != null
                            : !Objects.equals(unitNames.get(signed.file), unitNames.get(file))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A term's undeclared name falls back on a built-in one. These keep it free in a query that does not see that. */
    private static List<Definition> freeNamesOfLibrary(Resolved program) {
        Map<String, Definition> free = new LinkedHashMap<>();
        for (Resolved.Query query : program.queries()) {
            for (Expr.Name name : query.free()) {
                if (program.declarations().findBuiltin(name.text()) != null) {
                    free.put(
                            name.text(),
                            new Definition(
                                    name.text(),
                                    Heading.Kind.FREE,
                                    0,
                                    query.file(),
                                    query.item().place()));
                }
            }
        }
        return new ArrayList<>(free.values());
    }
}
