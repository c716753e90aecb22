package dev.jnbe.compiler.graph;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components<T> {
    private final Map<T, ? extends Collection<T>> edges;
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> open = new ArrayList<>();
    private final List<List<T>> found = new ArrayList<>();

    private Components(Map<T, ? extends Collection<T>> edges) {
        this.edges = edges;
    }

    /** Each component comes after those that it reaches. Targets that are not keys of the map are ignored. */
    public static <T> List<List<T>> of(Map<T, ? extends Collection<T>> edges) {
        Components<T> search = new Components<>(edges);
        for (T node : edges.keySet()) {
            search.visit(node);
        }
        return search.found;
    }

    /** The nodes that reach themselves. */
    public static <T> Set<T> cyclic(Map<T, ? extends Collection<T>> edges) {
        Set<T> cyclic = new HashSet<>();
        for (List<T> component : of(edges)) {
            if (component.size() > 1
                    || requireNonNull(edges.get(component.get(0))).contains(component.get(0))) {
                cyclic.addAll(component);
            }
        }
        return cyclic;
    }

    /** Returns the lowest open node that this one reaches. */
    private int visit(T node) {
        Run.poll();
        Integer known = numbers.get(node);
        Collection<T> targets = edges.get(node);
        if (known != null || targets == null) {
            return known != null ? known : Integer.MAX_VALUE;
        }
        int number = open.size();
        numbers.put(node, number);
        open.add(node);
        int lowest = number;
        for (T target : targets) {
            lowest = Math.min(lowest, visit(target));
        }
        if (lowest < number) {
            return lowest;
        }
        List<T> members = open.subList(number, open.size());
        for (T member : members) {
            numbers.put(member, Integer.MAX_VALUE);
        }
        found.add(new ArrayList<>(members));
        members.clear();
        return Integer.MAX_VALUE;
    }
}
