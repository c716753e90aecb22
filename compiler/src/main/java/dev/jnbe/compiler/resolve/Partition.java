package dev.jnbe.compiler.resolve;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.graph.Components;
import dev.jnbe.compiler.load.Digest;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Divides the sources into units. A file is a unit of its own, so that jars which both import it can share it, unless it
 * and another need each other: one that has rules for its functions, or for the operators.
 */
public final class Partition {
    private static final int MAX_STEM = 24;

    /** The sources of one unit. Those of {@link Extras} have no files. */
    public record Part(Identity identity, List<SourceFile> files, List<Definition> definitions) {}

    private Partition() {}

    /** Each part comes after those that it needs. */
    public static List<Part> of(Resolved program) {
        Linkage base = program.loaded().linkage();
        Map<SourceFile, Set<SourceFile>> needs = needs(program);
        Map<SourceFile, List<Definition>> byFile = new HashMap<>();
        SourceFile operatorFile = null;
        for (SourceFile file : needs.keySet()) {
            byFile.put(file, new ArrayList<>());
        }
        for (Definition definition : program.declarations().all()) {
            requireNonNull(byFile.get(definition.file)).add(definition);
            operatorFile = definition.isStandIn() ? definition.file : operatorFile;
        }
        List<Part> parts = new ArrayList<>();
        Map<SourceFile, String> unitNames = new HashMap<>();
        Set<String> taken = new HashSet<>();
        String operators = base.operators();
        for (List<SourceFile> files : Components.of(needs)) {
            Set<String> needed = new TreeSet<>(List.of(operators));
            for (SourceFile file : files) {
                addUnitNames(requireNonNull(needs.get(file)), unitNames, needed);
                for (Definition definition : requireNonNull(byFile.get(file))) {
                    needed.addAll(definition.compiledReferences);
                    if (definition.opaque) {
                        needed.add("opaque " + definition.name);
                    }
                }
            }
            String name = name(files, needed);
            while (base.unit(name) != null || !taken.add(name)) {
                name += "_" + base.unitCount();
            }
            operators = files.contains(operatorFile) ? name : operators;
            List<Definition> definitions = new ArrayList<>();
            List<String> fileNames = new ArrayList<>();
            List<String> digests = new ArrayList<>();
            boolean declares = false;
            for (SourceFile file : files) {
                unitNames.put(file, name);
                definitions.addAll(requireNonNull(byFile.get(file)));
                fileNames.add(file.shortName());
                digests.add(file.digest());
                for (Item item : file.items) {
                    declares |= item instanceof Item.Data || item instanceof Item.Signature;
                }
            }
            if (declares || !definitions.isEmpty()) {
                parts.add(new Part(new Identity(name, fileNames, digests, operators), files, definitions));
            }
        }
        Extras.add(program, unitNames, operators, parts);
        return parts;
    }

    private static Map<SourceFile, Set<SourceFile>> needs(Resolved program) {
        Map<SourceFile, Set<SourceFile>> needs = new LinkedHashMap<>();
        for (SourceFile file : program.loaded().files()) {
            if (!file.isCompiled()) {
                needs.put(file, new LinkedHashSet<>(file.imports));
            }
        }
        for (Definition definition : program.declarations().all()) {
            Set<SourceFile> needed = requireNonNull(needs.get(definition.file));
            for (Definition reference : definition.references) {
                if (reference.file != definition.file) {
                    needed.add(reference.file);
                }
            }
            for (Definition.Rule rule : definition.rules) {
                needed.add(rule.file());
                if (definition.file.isLibrary()) {
                    // As a file needs any other that it imports.
                    requireNonNull(needs.get(rule.file())).add(definition.file);
                }
            }
            if (definition.isStandIn()) {
                for (Set<SourceFile> ofAny : needs.values()) {
                    ofAny.add(definition.file);
                }
            }
        }
        return needs;
    }

    private static void addUnitNames(Set<SourceFile> files, Map<SourceFile, String> unitNames, Set<String> names) {
        for (SourceFile file : files) {
            if (file.isCompiled()) {
                names.add(ownUnit(file).identity().name());
            } else if (unitNames.containsKey(file)) {
                names.add(unitNames.get(file));
            }
        }
    }

    /** The last unit of a jar that has any files is the one that its source would have made. */
    private static Unit ownUnit(SourceFile compiled) {
        int last = compiled.units.size() - 1;
        while (last > 0 && compiled.units.get(last).identity().files().isEmpty()) {
            last--;
        }
        return compiled.units.get(last);
    }

    /** The name stands for the sources, how they were compiled, and the units that they need, from source or not. */
    private static String name(List<SourceFile> files, Set<String> neededUnits) {
        Digest digest = new Digest().add(String.join(" ", neededUnits));
        for (SourceFile file : files) {
            digest.add(file.digest()).add(file.isStrict() + " " + file.usesEta());
        }
        String file = files.get(0).shortName();
        StringBuilder stem = new StringBuilder();
        for (int i = 0; i < Math.min(file.length(), MAX_STEM) && file.charAt(i) != '.'; i++) {
            char letter = Character.toLowerCase(file.charAt(i));
            if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9' && stem.length() > 0)) {
                stem.append(letter);
            }
        }
        return stem + "_" + digest.hex();
    }
}
