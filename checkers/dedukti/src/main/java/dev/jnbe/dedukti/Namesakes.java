package dev.jnbe.dedukti;

import dev.jnbe.dedukti.syntax.Printer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Notices when one file comes to depend on several files for one module. Their symbols differ, but print alike. */
final class Namesakes {
    private final Set<ModuleFile> met = new HashSet<>();

    /** By the name of the module. */
    private final Map<String, String> clashes = new TreeMap<>();

    Namesakes(ModuleFile user) {
        met.add(user);
    }

    /** Takes in a module and all that it needs, and describes the clashes that are new. */
    List<String> meet(ModuleFile module) {
        if (!met.addAll(module.namesakes)) {
            return List.of();
        }
        Map<String, String> earlier = new TreeMap<>(clashes);
        for (ModuleFile file : module.namesakes) {
            List<String> paths = pathsOf(file.name);
            if (paths.size() > 1) {
                clashes.put(
                        file.name,
                        "several files match the module `" + Printer.cut(file.name) + "`, and their symbols differ: "
                                + String.join(", ", paths));
            }
        }
        List<String> fresh = new ArrayList<>(clashes.values());
        fresh.removeAll(earlier.values());
        return fresh;
    }

    /** Lines to follow a message that shows terms. */
    String notes() {
        StringBuilder notes = new StringBuilder();
        for (String clash : clashes.values()) {
            notes.append("\n    ").append(clash);
        }
        return notes.toString();
    }

    private List<String> pathsOf(String module) {
        List<String> paths = new ArrayList<>();
        for (ModuleFile file : met) {
            if (file.name.equals(module)) {
                paths.add(file.path.toString());
            }
        }
        Collections.sort(paths);
        return paths;
    }
}
