package dev.jnbe.runtime.graph;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flattener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Has an object that occurs several times in an {@link Expr} written once for each meaning. It means the same in two
 * places if the innermost binder of its free names is the same, for then the others are too.
 */
final class SharedParts implements Flattener.Guide {
    /** A call with up to so many arguments is never cut in two: a list would no longer print as one. */
    private static final int SHORT_CALL = 8;

    private final IdentityHashMap<Expr, Part> parts = new IdentityHashMap<>();

    /** The names that are bound somewhere. No others can change their meaning. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private static final class Part {
        @Nullable
        NameSet free;

        boolean measured;

        /** For a part that may occur several times, where it is written under each scope. */
        @Nullable
        Map<Integer, Integer> positions;

        void share() {
            if (positions == null) {
                positions = new HashMap<>(2);
            }
        }
    }

    SharedParts(Expr term) {
        findShared(term);
        if (!numbers.isEmpty()) {
            findFreeNames(term);
        }
    }

    @Override
    public int earlier(Expr node, boolean applied, Flattener walk) {
        Part part = isSmall(node) || (applied && isShortCall(node)) ? null : parts.get(node);
        if (part == null || part.positions == null) {
            return -1;
        }
        Integer position = part.positions.putIfAbsent(NameSet.innermost(part.free, walk), walk.position());
        if (position == null && part.free != null) {
            // It may be written again under another binder, on which not all its parts depend.
            for (Expr child : children(node)) {
                if (!isSmall(child)) {
                    requireNonNull(parts.get(child)).share();
                }
            }
        }
        return position == null ? -1 : position;
    }

    @Override
    public boolean givesUp() {
        return false;
    }

    private static boolean isSmall(Expr node) {
        return node instanceof Expr.Name
                || node instanceof Expr.Builtin
                || node instanceof Expr.Binder
                || (node instanceof Expr.Literal literal && literal.value().isSmall());
    }

    private static boolean isShortCall(Expr node) {
        Expr head = node;
        for (int i = 0; i < SHORT_CALL && head instanceof Expr.Apply apply; i++) {
            head = apply.function();
        }
        return node instanceof Expr.Apply && !(head instanceof Expr.Apply);
    }

    private void findShared(Expr term) {
        List<Expr> pending = new ArrayList<>(List.of(term));
        while (!pending.isEmpty()) {
            Run.poll();
            Expr node = pending.remove(pending.size() - 1);
            if (isSmall(node)) {
                continue;
            }
            Part part = parts.get(node);
            if (part != null) {
                part.share();
                continue;
            }
            parts.put(node, new Part());
            for (Expr child : children(node)) {
                pending.add(child);
            }
            number(node.binders());
            if (node instanceof Expr.Case match) {
                for (Expr.Branch branch : match.branches()) {
                    number(variables(branch.pattern()));
                }
            }
        }
    }

    /** The parts of a node, where a short call that is applied counts as its own parts. */
    private static List<Expr> children(Expr node) {
        if (node instanceof Expr.Apply apply && isShortCall(apply.function())) {
            List<Expr> children = node.arguments();
            children.add(node.head());
            return children;
        }
        return node.parts();
    }

    private void number(List<String> names) {
        for (String name : names) {
            numbers.putIfAbsent(name, numbers.size() + 1);
        }
    }

    private static List<String> variables(Expr pattern) {
        List<String> names = new ArrayList<>();
        List<Expr> pending = new ArrayList<>(List.of(pattern));
        while (!pending.isEmpty()) {
            Run.poll();
            Expr node = pending.remove(pending.size() - 1);
            if (node instanceof Expr.Binder binder && !binder.isWildcard()) {
                names.add(binder.text());
            } else if (node instanceof Expr.Apply || node instanceof Expr.Operation) {
                pending.addAll(node.parts());
            }
        }
        return names;
    }

    private void findFreeNames(Expr term) {
        List<Expr> pending = new ArrayList<>(List.of(term));
        while (!pending.isEmpty()) {
            Run.poll();
            int top = pending.size() - 1;
            Expr node = pending.get(top);
            Part part = requireNonNull(parts.get(node));
            List<Expr> children = part.measured ? List.of() : children(node);
            for (Expr child : children) {
                if (!isSmall(child) && !requireNonNull(parts.get(child)).measured) {
                    pending.add(child);
                }
            }
            if (pending.size() - 1 == top) {
                pending.remove(top);
                part.free = part.measured ? part.free : freeNames(node, children);
                part.measured = true;
            }
        }
    }

    private @Nullable NameSet freeNames(Expr node, List<Expr> children) {
        NameSet free = null;
        if (node instanceof Expr.Case match) {
            for (Expr.Branch branch : match.branches()) {
                NameSet inside = NameSet.union(known(branch.pattern()), known(branch.body()));
                free = NameSet.union(free, without(inside, variables(branch.pattern())));
            }
            return NameSet.union(free, known(match.scrutinee()));
        }
        for (Expr child : children) {
            free = NameSet.union(free, known(child));
        }
        return without(free, node.binders());
    }

    private @Nullable NameSet known(Expr node) {
        if (!isSmall(node)) {
            return requireNonNull(parts.get(node)).free;
        }
        String name = node instanceof Expr.Name given
                ? given.text()
                : node instanceof Expr.Binder binder ? binder.text() : "";
        Integer number = numbers.get(name);
        return number == null ? null : NameSet.of(name, number);
    }

    private @Nullable NameSet without(@Nullable NameSet set, List<String> names) {
        NameSet rest = set;
        for (String name : names) {
            rest = NameSet.without(rest, requireNonNull(numbers.get(name)));
        }
        return rest;
    }
}
