package dev.jnbe.dedukti;

import dev.jnbe.dedukti.syntax.Mentions;
import dev.jnbe.dedukti.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files of a run, and puts each after those that it mentions. It reports nothing: a file or module that is
 * missing is an error when the check gets to it.
 */
final class Plan {
    private final List<Path> includeDirectories;
    private final Map<List<Path>, ModuleFile> files = new HashMap<>();
    private final Set<ModuleFile> visited = new HashSet<>();
    private final List<ModuleFile> order = new ArrayList<>();

    private Plan(List<Path> includeDirectories) {
        this.includeDirectories = includeDirectories;
    }

    static List<ModuleFile> of(List<Path> named, List<Path> includeDirectories) {
        Plan plan = new Plan(includeDirectories);
        for (Path path : named) {
            plan.file(path).named = true;
        }
        for (Path path : named) {
            plan.visit(plan.file(path));
        }
        plan.findNamesakes();
        return plan.order;
    }

    private void findNamesakes() {
        Set<String> names = new HashSet<>();
        Set<String> shared = new HashSet<>();
        for (ModuleFile file : order) {
            if (!names.add(file.name)) {
                shared.add(file.name);
            }
        }
        for (ModuleFile file : order) {
            if (shared.contains(file.name)) {
                file.namesakes.add(file);
            }
            for (ModuleFile other : file.mentioned.values()) {
                file.namesakes.addAll(other.namesakes);
            }
        }
    }

    private ModuleFile file(Path path) {
        ModuleFile fresh = new ModuleFile(path);
        ModuleFile known = files.putIfAbsent(identity(path), fresh);
        return known == null ? fresh : known;
    }

    /** The file and its name, since a link under another name is another module. */
    private static List<Path> identity(Path path) {
        try {
            return List.of(path.toRealPath(), path.getFileName() == null ? path : path.getFileName());
        } catch (IOException missing) {
            return List.of(path);
        }
    }

    private void visit(ModuleFile file) {
        if (!visited.add(file)) {
            return;
        }
        for (String name : mentions(file.path)) {
            Path found = name.equals(file.name) ? null : find(name, file.path);
            if (found != null) {
                ModuleFile other = file(found);
                file.mentioned.put(name, other);
                visit(other);
            }
        }
        file.position = order.size();
        order.add(file);
    }

    private static Set<String> mentions(Path path) {
        // A pipe can be read only once.
        if (!Files.isRegularFile(path)) {
            return Set.of();
        }
        try (Source source = new Source(path)) {
            return Mentions.in(source);
        } catch (IOException | Source.Unreadable | OutOfMemoryError unreadable) {
            return Set.of();
        }
    }

    private @Nullable Path find(String module, Path user) {
        Path name;
        try {
            name = user.getFileSystem().getPath(module + ModuleFile.EXTENSION);
        } catch (InvalidPathException impossible) {
            return null;
        }
        if (!name.equals(name.getFileName())) {
            return null;
        } else if (Files.isRegularFile(user.resolveSibling(name))) {
            return user.resolveSibling(name);
        }
        for (Path directory : includeDirectories) {
            Path candidate = directory.resolve(name.toString());
            if (Files.isRegularFile(candidate)) {
                return candidate;
            }
        }
        return null;
    }
}
