package dev.jnbe.compiler.graph;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The strongly connected components of a graph, by Tarjan's algorithm and without recursion. */
public final class Components<T> {
    private static final int UNSEEN = -1;
    private static final int CLOSED = Integer.MAX_VALUE;

    private final Map<T, Vertex<T>> vertices;
    private final List<Vertex<T>> open = new ArrayList<>();
    private final List<List<T>> found = new ArrayList<>();

    private static final class Vertex<T> {
        final T node;

        /** The edges that have not been followed yet. */
        final Iterator<T> targets;

        /** Its place among the open vertices, and the lowest place that it reaches. */
        int place = UNSEEN;

        int lowest;

        @Nullable
        Vertex<T> parent;

        Vertex(T node, Iterator<T> targets) {
            this.node = node;
            this.targets = targets;
        }
    }

    private Components(int size) {
        this.vertices = new HashMap<>(2 * size);
    }

    /** Each component comes after those that it reaches. Targets that are not keys of the map are ignored. */
    public static <T> List<List<T>> of(Map<T, ? extends Collection<T>> edges) {
        Components<T> search = new Components<>(edges.size());
        List<Vertex<T>> roots = new ArrayList<>(edges.size());
        for (Map.Entry<T, ? extends Collection<T>> entry : edges.entrySet()) {
            Vertex<T> vertex = new Vertex<>(entry.getKey(), entry.getValue().iterator());
            search.vertices.put(vertex.node, vertex);
            roots.add(vertex);
        }
        for (Vertex<T> root : roots) {
            Vertex<T> current = root.place == UNSEEN ? search.enter(root, null) : null;
            while (current != null) {
                current = search.step(current);
            }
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

    private Vertex<T> enter(Vertex<T> vertex, @Nullable Vertex<T> parent) {
        vertex.parent = parent;
        vertex.place = open.size();
        vertex.lowest = vertex.place;
        open.add(vertex);
        return vertex;
    }

    /** Follows one edge, or else leaves the vertex. Returns where the search is then. */
    private @Nullable Vertex<T> step(Vertex<T> vertex) {
        Run.poll();
        if (vertex.targets.hasNext()) {
            Vertex<T> target = vertices.get(vertex.targets.next());
            if (target != null && target.place == UNSEEN) {
                return enter(target, vertex);
            }
            vertex.lowest = Math.min(vertex.lowest, target == null ? CLOSED : target.place);
            return vertex;
        }
        if (vertex.lowest == vertex.place) {
            close(vertex.place);
        } else {
            Vertex<T> parent = requireNonNull(vertex.parent);
            parent.lowest = Math.min(parent.lowest, vertex.lowest);
        }
        return vertex.parent;
    }

    private void close(int first) {
        List<T> members = new ArrayList<>(open.size() - first);
        for (int i = first; i < open.size(); i++) {
            open.get(i).place = CLOSED;
            members.add(open.get(i).node);
        }
        open.subList(first, open.size()).clear();
        found.add(members);
    }
}
