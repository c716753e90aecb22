package dev.jnbe.runtime.graph;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Ints;
import dev.jnbe.runtime.term.Scopes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns a graph into a tree with a {@code let} for each target, in the innermost {@link Region} around its uses. That is
 * inside the binders that it depends on, since all its uses are. The heads keep their numbers.
 */
final class Lets {
    // The tasks of writing.
    private static final int REGION = 0;
    private static final int USE = 1;
    private static final int DEFINITION = 2;
    private static final int PATTERN = 3;
    private static final int NODE = 4;

    private final Flat graph;
    private final FlatBuilder out;
    private final Map<Integer, Region> regions = new HashMap<>();
    private final Set<String> taken;
    private int suffix;
    private final boolean strict;

    /** The targets that become functions of a dummy, each with the region of that function's body. */
    private final Map<Integer, Region> delayed = new HashMap<>();

    /** At a variable, the position of its binder. At a binder that has been written, its new level. */
    private final Ints links;

    /** The level of each target's {@code let}. */
    private final Map<Integer, Integer> levels = new HashMap<>();

    /** Triples of a position, a depth and a task. */
    private final Ints stack = new Ints();

    private Lets(Flat graph, boolean strict) {
        this.strict = strict;
        this.graph = graph;
        this.out = new FlatBuilder(graph);
        this.links = new Ints(graph.length());
        this.taken = new HashSet<>(graph.names());
        for (Head head : graph.heads()) {
            taken.add(head.name());
        }
    }

    /** Strict code evaluates a {@code let} first, so there one is delayed if all its uses are under λs or branches. */
    static Flat insert(Flat graph, boolean strict) {
        if (!graph.isGraph()) {
            return graph;
        }
        Lets lets = new Lets(graph, strict);
        lets.linkVariables();
        lets.place();
        return lets.write();
    }

    private void linkVariables() {
        Scopes scopes = new Scopes(graph);
        for (int position = 0; position < graph.length(); position++) {
            scopes.advance(position);
            if (graph.kind(position) == Flat.VARIABLE) {
                links.set(position, scopes.binder(graph.operand(position)));
            }
        }
    }

    /** Goes from right to left, parents first, and so meets a target after all references to it. */
    private void place() {
        Map<Integer, Uses> used = new HashMap<>();
        List<Region> around = new ArrayList<>(List.of(new Region()));
        regions.put(0, around.get(0));
        Ints pending = new Ints();
        pending.add(0);
        while (!pending.isEmpty()) {
            Run.poll();
            int position = pending.pop();
            Region region = around.remove(around.size() - 1);
            if (graph.kind(position) == Flat.REFERENCE) {
                Uses others = used.get(graph.target(position));
                used.put(graph.target(position), others == null ? new Uses(region, true) : others.and(region));
            } else if (graph.isTarget(position)) {
                Uses uses = requireNonNull(used.remove(position)).and(region);
                region = uses.region();
                region.definitions.add(position);
                if (strict && !uses.direct() && graph.kind(position) != Flat.LAMBDA) {
                    region = new Region(region);
                    delayed.put(position, region);
                }
            }
            int start = position + 1;
            for (int child = 0; child < graph.childCount(position); child++, start = graph.end(start)) {
                Region inner = region;
                if (task(position, child) == REGION) {
                    inner = new Region(region);
                    regions.put(start, inner);
                }
                pending.add(start);
                around.add(inner);
            }
        }
    }

    /** The region around some uses, and whether one of them is in no smaller one. */
    private record Uses(Region region, boolean direct) {
        Uses and(Region other) {
            Region around = region.around(other);
            return new Uses(around, around == other || (around == region && direct));
        }
    }

    private int task(int parent, int child) {
        return switch (graph.kind(parent)) {
            case Flat.LAMBDA, Flat.LET -> REGION;
            case Flat.FIX -> child == graph.operand(parent) ? REGION : PATTERN;
            case Flat.CASE -> child == 0 ? USE : child % 2 == 1 ? PATTERN : REGION;
            default -> USE;
        };
    }

    private Flat write() {
        push(0, 0, REGION);
        while (!stack.isEmpty()) {
            Run.poll();
            int task = stack.pop();
            int depth = stack.pop();
            int position = stack.pop();
            if (task == REGION) {
                region(requireNonNull(regions.remove(position)), position, depth, USE);
            } else if (task == DEFINITION) {
                define(position, depth);
            } else if (task == USE && graph.isTarget(position)) {
                use(position);
            } else if (graph.kind(position) == Flat.REFERENCE) {
                use(graph.target(position));
            } else {
                node(position, depth);
            }
        }
        return out.build();
    }

    private void define(int target, int depth) {
        out.bind(Flat.LET, freshName());
        levels.put(target, depth);
        Region body = delayed.get(target);
        if (body == null) {
            node(target, depth + 1);
        } else {
            out.bind(Flat.LAMBDA, freshName());
            region(body, target, depth + 2, NODE);
        }
    }

    private void use(int target) {
        if (delayed.containsKey(target)) {
            out.apply();
        }
        out.add(Flat.VARIABLE, requireNonNull(levels.get(target)));
        if (delayed.containsKey(target)) {
            out.integer(0);
        }
    }

    private void region(Region region, int position, int depth, int task) {
        int level = depth + region.definitions.size();
        push(position, level, task);
        for (int definition : region.definitions) {
            push(definition, --level, DEFINITION);
        }
    }

    private void node(int position, int depth) {
        int kind = graph.kind(position);
        out.add(kind, kind == Flat.VARIABLE ? links.get(links.get(position)) : graph.operand(position));
        int inner = kind == Flat.LAMBDA || kind == Flat.LET ? bind(position, depth) : depth;
        int[] starts = new int[graph.childCount(position)];
        int[] depths = new int[starts.length];
        for (int child = 0; child < starts.length; child++) {
            starts[child] = child == 0 ? position + 1 : graph.end(starts[child - 1]);
            if (task(position, child) == PATTERN) {
                inner = kind == Flat.CASE ? depth : inner;
                for (int i = starts[child]; i < graph.end(starts[child]); i++) {
                    inner = graph.kind(i) == Flat.BINDER ? bind(i, inner) : inner;
                }
            }
            depths[child] = inner;
        }
        for (int child = starts.length - 1; child >= 0; child--) {
            push(starts[child], depths[child], task(position, child));
        }
    }

    private int bind(int binder, int level) {
        links.set(binder, level);
        return level + 1;
    }

    private String freshName() {
        String name = "s" + ++suffix;
        while (taken.contains(name)) {
            name = "s" + ++suffix;
        }
        return name;
    }

    private void push(int position, int depth, int task) {
        stack.add(position);
        stack.add(depth);
        stack.add(task);
    }
}
