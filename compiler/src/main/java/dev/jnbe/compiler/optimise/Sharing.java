package dev.jnbe.compiler.optimise;

import dev.jnbe.compiler.core.Fingerprint;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Evaluates a call that a function repeats only once. It is bound at the lowest node above its occurrences, unless they
 * are in different branches.
 */
public final class Sharing {
    /** A node, with a number that equal nodes have in common. */
    private static final class Item {
        final Node node;
        final int order;
        final List<Item> children = new ArrayList<>();
        int number;
        boolean closed = true;
        List<Group> placed = List.of();

        Item(Node node, int order) {
            this.node = node;
            this.order = order;
        }
    }

    /** Occurrences of one call that can be evaluated in the same run. */
    private static final class Group {
        final Item first;
        Item place;
        int placeDepth;

        /** The least depth from which some occurrence is always reached. */
        int certainFrom;

        /** Not counting those inside a repetition of a larger call. */
        int occurrences = 1;

        Group(Item first, int depth, int certainFrom) {
            this.first = first;
            this.place = first;
            this.placeDepth = depth;
            this.certainFrom = certainFrom;
        }
    }

    private final boolean keepsStreams;
    private final Fingerprint fingerprint = new Fingerprint();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Integer, Group> groups = new HashMap<>();
    private final List<Group> repeated = new ArrayList<>();
    private final List<Item> path = new ArrayList<>();
    private final Map<Integer, Node.Var> available = new HashMap<>();
    private int count;

    private Sharing(boolean keepsStreams) {
        this.keepsStreams = keepsStreams;
    }

    /** No variable may be bound twice. */
    public static void share(Function function) {
        if (calls(function.body) < 2) {
            return;
        }
        // In lazy clauses a closed call is left alone: sharing `from 0` would keep the whole stream alive.
        boolean rules = function.role == Function.Role.COLD
                || (function.symbol != null && function.symbol.heading().kind() == Heading.Kind.SYMBOL);
        Sharing pass = new Sharing(function.origin.lazy() && !rules);
        Item root = pass.number(function.body);
        pass.group(root, 0, false);
        for (Group group : pass.repeated) {
            List<Group> placed = group.place.placed.isEmpty() ? new ArrayList<>() : group.place.placed;
            // A call's number is above those of its parts, which must be bound first.
            int index = placed.size();
            while (index > 0 && placed.get(index - 1).first.number > group.first.number) {
                index--;
            }
            placed.add(index, group);
            group.place.placed = placed;
        }
        if (!pass.repeated.isEmpty()) {
            function.body = pass.rewrite(root);
        }
    }

    private static boolean isCall(Node node) {
        return node instanceof Node.Apply
                || Nodes.is(node, Primitive.OPERATE)
                || (node instanceof Node.Call call && call.function().role != Function.Role.COLD);
    }

    private static int calls(Node node) {
        int calls = isCall(node) ? 1 : 0;
        for (Node child : node.children()) {
            calls += calls < 2 ? calls(child) : 0;
        }
        return calls;
    }

    private Item number(Node node) {
        Run.poll();
        Item item = new Item(node, count++);
        StringBuilder key = new StringBuilder();
        for (Node child : node.children()) {
            Item part = number(child);
            item.children.add(part);
            item.closed &= part.closed;
            key.append(part.number).append(' ');
        }
        item.closed &= !(node instanceof Node.Var);
        if (node instanceof Node.Delay) {
            item.number = item.children.get(0).number;
            return item;
        }
        boolean binds = node instanceof Node.Lambda || node instanceof Node.Let || node instanceof Node.Switch;
        String text = binds
                ? fingerprint.of(node)
                : key.append(fingerprint.head(node)).toString();
        Integer earlier = numbers.putIfAbsent(text, numbers.size());
        item.number = earlier != null ? earlier : numbers.size() - 1;
        return item;
    }

    private void group(Item item, int certainFrom, boolean inRepetition) {
        Run.poll();
        boolean repetition = inRepetition;
        if (isCall(item.node) && !(item.closed && keepsStreams)) {
            repetition |= occurs(item, certainFrom, inRepetition);
        }
        path.add(item);
        for (int i = 0; i < item.children.size(); i++) {
            Node node = item.node;
            boolean guarded = node instanceof Node.Lambda || node instanceof Node.Delay || isBranch(node, i);
            group(item.children.get(i), guarded ? path.size() : certainFrom, repetition);
        }
        path.remove(path.size() - 1);
    }

    private static boolean isBranch(Node node, int child) {
        return node.isTail(child) && !(node instanceof Node.Let);
    }

    /** Says whether it repeats an earlier occurrence. */
    private boolean occurs(Item item, int certainFrom, boolean inRepetition) {
        Group group = groups.get(item.number);
        int depth = group == null ? -1 : commonAncestor(group.first);
        if (group == null || isInBranchOf(path.get(depth), group.first)) {
            groups.put(item.number, new Group(item, path.size(), certainFrom));
            return false;
        }
        if (path.get(depth).node instanceof Node.Prim prim && prim.primitive().isTest()) {
            depth--;
        }
        if (depth < group.placeDepth) {
            group.place = path.get(depth);
            group.placeDepth = depth;
        }
        group.certainFrom = Math.min(group.certainFrom, certainFrom);
        if (!inRepetition && ++group.occurrences == 2) {
            repeated.add(group);
        }
        return true;
    }

    /** The depth of the lowest item of the path that an earlier one is below. */
    private int commonAncestor(Item earlier) {
        int low = 0;
        int high = path.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (path.get(middle).order < earlier.order) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private static boolean isInBranchOf(Item ancestor, Item item) {
        boolean inFirst = ancestor.children.size() == 1 || item.order < ancestor.children.get(1).order;
        return isBranch(ancestor.node, inFirst ? 0 : 1);
    }

    private Node rewrite(Item item) {
        Run.poll();
        Node.Var shared = available.get(item.number);
        if (shared != null) {
            return shared;
        }
        List<Node.Let> lets = new ArrayList<>();
        List<Integer> bound = new ArrayList<>();
        for (Group group : item.placed) {
            if (!available.containsKey(group.first.number)) {
                Node value = rewrite(group.first);
                Node.Var variable = new Node.Var("shared");
                lets.add(new Node.Let(
                        variable, group.certainFrom <= group.placeDepth ? value : new Node.Delay(value), value));
                available.put(group.first.number, variable);
                bound.add(group.first.number);
            }
        }
        List<Node> children = new ArrayList<>();
        for (Item child : item.children) {
            children.add(rewrite(child));
        }
        Node result = children.isEmpty() ? item.node : item.node.with(children);
        for (int i = lets.size() - 1; i >= 0; i--) {
            available.remove(bound.get(i));
            result = new Node.Let(lets.get(i).variable(), lets.get(i).value(), result);
        }
        return result;
    }
}
