package dev.jnbe.runtime.graph;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Ints;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Namer;
import dev.jnbe.runtime.term.Unflattener;
import dev.jnbe.runtime.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives the shared parts of items that were built in Java a {@code let} each, since the compiler walks trees. */
public final class SharedBodies {
    private final boolean strict;
    private final Set<String> withClauses = new HashSet<>();
    private final Set<String> withRules = new HashSet<>();

    private SharedBodies(List<Item> items, boolean strict) {
        this.strict = strict;
        for (Item item : items) {
            if (item instanceof Item.Clause clause) {
                withClauses.add(clause.name());
            } else if (item instanceof Item.Rule rule && rule.left().head() instanceof Expr.Name name) {
                withRules.add(name.text());
            }
        }
    }

    public static List<Item> withLets(List<Item> items, boolean strict) {
        return new SharedBodies(items, strict).rewrite(items);
    }

    private List<Item> rewrite(List<Item> items) {
        Set<String> mayBlock = new HashSet<>(withRules);
        for (Item item : items) {
            if (item instanceof Item.Clause clause && callsAFunction(Graphs.flatten(clause.body()))) {
                mayBlock.add(clause.name());
            }
        }
        List<Item> rewritten = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Clause clause) {
                Expr body = withLets(clause.body(), mayBlock.contains(clause.name()));
                rewritten.add(new Item.Clause(clause.name(), clause.patterns(), body, clause.place()));
            } else {
                rewritten.add(item instanceof Item.Rule rule ? withLets(rule) : item);
            }
        }
        return rewritten;
    }

    private boolean callsAFunction(Flat body) {
        for (Head head : body.heads()) {
            if (withClauses.contains(head.name()) || withRules.contains(head.name())) {
                return true;
            }
        }
        return false;
    }

    private Item.Rule withLets(Item.Rule rule) {
        List<Item.Condition> conditions = new ArrayList<>();
        for (Item.Condition condition : rule.conditions()) {
            conditions.add(new Item.Condition(
                    withLets(condition.left(), false), condition.equal(), withLets(condition.right(), false)));
        }
        return new Item.Rule(rule.variables(), rule.left(), withLets(rule.right(), false), conditions, rule.place());
    }

    /** In a function that may be recursive or has rules, a stuck case at the head blocks the clause, so it must stay. */
    private Expr withLets(Expr term, boolean mayBlock) {
        Flat graph = Graphs.flatten(term);
        if (Graphs.isNearlyTree(graph) || bindsByPlainName(graph) || (mayBlock && sharesItsHead(graph))) {
            return term;
        }
        Flat lets = Lets.insert(graph, strict);
        Namer asWritten = new Namer() {
            @Override
            public String name(int position, int level) {
                return lets.binderName(position);
            }
        };
        return Unflattener.unflatten(lets, asWritten, null);
    }

    /** Whether a pattern has a name that the compiler may take for a variable, of whose scope the graph knows nothing. */
    private static boolean bindsByPlainName(Flat graph) {
        for (int position = 0; position < graph.length(); position++) {
            Run.poll();
            int pattern = graph.kind(position) == Flat.CASE ? graph.end(position + 1) : graph.length();
            for (; pattern < graph.end(position); pattern = graph.end(graph.end(pattern))) {
                for (int i = pattern; i < graph.end(pattern); i++) {
                    if (graph.kind(i) == Flat.HEAD
                            && graph.kind(i - 1) != Flat.APPLY
                            && !Names.isCapitalised(graph.head(i).name())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean sharesItsHead(Flat graph) {
        Ints heads = new Ints();
        int body = 0;
        while (graph.kind(body) == Flat.LAMBDA) {
            body++;
        }
        heads.add(body);
        while (!heads.isEmpty()) {
            Run.poll();
            int head = heads.pop();
            int node = graph.kind(head) == Flat.REFERENCE ? graph.target(head) : head;
            int kind = graph.kind(node);
            if ((kind == Flat.CASE || kind == Flat.LET) && graph.isTarget(node)) {
                return true;
            } else if (kind == Flat.LET) {
                heads.add(graph.end(node + 1));
            } else if (kind == Flat.CASE) {
                for (int pattern = graph.end(node + 1); pattern < graph.end(node); pattern = graph.end(heads.top())) {
                    heads.add(graph.end(pattern));
                }
            }
        }
        return false;
    }
}
