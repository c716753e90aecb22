package dev.jnbe.compiler.load;

import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the earlier rules that a later source has again, and replaces them or takes them out. */
final class Revision {
    /** A rule, and the file that holds it. */
    private record Site(SourceFile file, Item.Rule rule) {}

    private final SourceFile later;
    private final List<SourceFile> earlier;

    private Revision(SourceFile later, List<SourceFile> earlier) {
        this.later = later;
        this.earlier = earlier;
    }

    static void revise(SourceFile later, List<SourceFile> earlier) {
        Revision revision = new Revision(later, earlier);
        for (Item item : List.copyOf(later.items)) {
            if (item instanceof Item.Rule rule) {
                revision.revise(rule);
            }
        }
    }

    static void retract(SourceFile later, List<SourceFile> earlier) {
        Revision revision = new Revision(later, earlier);
        for (Item item : later.items) {
            if (item instanceof Item.Rule rule) {
                revision.retract(rule);
            }
        }
        later.items.clear();
    }

    /** Rules that differ in their conditions work together, but one without any would keep a later one from firing. */
    private void revise(Item.Rule rule) {
        List<Site> sites = withLeftSide(rule);
        sites.removeIf(
                site -> !later.isText() && !site.file().homeOf(site.rule()).isText());
        Site old = withConditions(rule, sites);
        for (int i = 0; old == null && i < sites.size(); i++) {
            old = sites.get(i).rule().conditions().isEmpty() ? sites.get(i) : null;
        }
        if (old == null) {
            return;
        }
        int position = takeOut(old);
        if (later.isText()) {
            later.items.remove(position(later, rule));
            old.file().items.add(position, rule);
            old.file().guests.put(rule, later);
        }
    }

    private void retract(Item.Rule rule) {
        List<Site> sites = withLeftSide(rule);
        Site old = sites.size() == 1 && rule.conditions().isEmpty() ? sites.get(0) : withConditions(rule, sites);
        if (old == null) {
            later.notRetracted.add(rule);
        } else {
            takeOut(old);
        }
    }

    private int takeOut(Site site) {
        SourceFile file = site.file();
        int position = position(file, site.rule());
        file.items.remove(position);
        // It is no longer the source that a jar may have been compiled from.
        file.digest = new Digest().add(file.digest).add(later.digest).hex();
        return position;
    }

    @SuppressWarnings("ReferenceEquality") // An item's own `equals` recurses.
    private static int position(SourceFile file, Item item) {
        int position = 0;
        while (file.items.get(position) != item) {
            position++;
        }
        return position;
    }

    private List<Site> withLeftSide(Item.Rule rule) {
        List<String> left = shape(rule, false);
        List<Site> sites = new ArrayList<>();
        for (SourceFile file : earlier) {
            for (Item item : file.items) {
                if (item instanceof Item.Rule other
                        && file.homeOf(item) != later
                        && mayHaveOneHead(rule.left().head(), other.left().head())
                        && shape(other, false).equals(left)) {
                    sites.add(new Site(file, other));
                }
            }
        }
        return sites;
    }

    private static boolean mayHaveOneHead(Expr one, Expr other) {
        return !(one instanceof Expr.Name a && other instanceof Expr.Name b)
                || a.text().equals(b.text());
    }

    private static @Nullable Site withConditions(Item.Rule rule, List<Site> sites) {
        for (Site site : sites) {
            if (shape(site.rule(), true).equals(shape(rule, true))) {
                return site;
            }
        }
        return null;
    }

    /** The nodes of the left side, and perhaps of the conditions, with numbers for the variables. */
    private static List<String> shape(Item.Rule rule, boolean conditions) {
        List<Expr> terms = new ArrayList<>(List.of(rule.left()));
        List<String> shape = new ArrayList<>();
        for (Item.Condition condition : conditions ? rule.conditions() : List.<Item.Condition>of()) {
            terms.add(condition.left());
            terms.add(condition.right());
            shape.add(condition.equal() ? "=" : "<>");
        }
        Flat term = Flattener.flatten(Expr.list(terms, 0));
        Map<String, Integer> firstUses = new HashMap<>();
        for (int position = 0; position < term.length(); position++) {
            int kind = term.kind(position);
            if (kind == Flat.HEAD) {
                String name = term.head(position).name();
                boolean wildcard = name.equals(Expr.Binder.WILDCARD);
                if (wildcard || !firstUses.containsKey(name)) {
                    firstUses.put(name, position);
                }
                shape.add(wildcard || rule.variables().contains(name) ? "#" + firstUses.get(name) : name);
            } else if (kind == Flat.SMALL || kind == Flat.SCALAR) {
                shape.add(term.scalar(position).toString());
            } else {
                shape.add("@" + (term.binds(position) ? kind : term.word(position)));
            }
        }
        return shape;
    }
}
