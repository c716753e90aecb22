package dev.jnbe.compiler.load;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import java.util.ArrayDeque;
import java.util.List;

/** The digest of declarations that were built in Java, and so have no text. */
final class ItemDigest {
    /** Stored jars have this in their digests, wherever the classes are. */
    private static final String KIND_PREFIX = "dev.jnbe.runtime.term.Item$";

    private final Digest digest = new Digest();

    private ItemDigest() {}

    static String of(List<Item> items) {
        ItemDigest all = new ItemDigest();
        for (Item item : items) {
            all.item(item);
        }
        return all.digest.hex();
    }

    private void item(Item item) {
        digest.add(KIND_PREFIX + item.getClass().getSimpleName());
        if (item instanceof Item.Data data) {
            digest.add(data.name()).add(String.join(" ", data.parameters()));
            for (Item.Constructor constructor : data.constructors()) {
                digest.add("|").add(constructor.name());
                for (TypeExpr field : constructor.fields()) {
                    digest.add(field.text());
                }
            }
        } else if (item instanceof Item.Clause clause) {
            digest.add(clause.name());
            terms(clause.patterns());
            terms(List.of(clause.body()));
        } else if (item instanceof Item.Rule rule) {
            digest.add(String.join(" ", rule.variables()));
            terms(List.of(rule.left(), rule.right()));
            for (Item.Condition condition : rule.conditions()) {
                digest.add(condition.equal() ? "=" : "<>");
                terms(List.of(condition.left(), condition.right()));
            }
        } else if (item instanceof Item.Signature signature) {
            digest.add(signature.name()).add(signature.type().text());
        } else {
            digest.add(((Item.Uninterpreted) item).name());
        }
    }

    /** Level by level, with the number of parts of each node. */
    private void terms(List<Expr> terms) {
        digest.add(Integer.toString(terms.size()));
        ArrayDeque<Expr> pending = new ArrayDeque<>(terms);
        while (!pending.isEmpty()) {
            Run.poll();
            Expr node = pending.remove();
            List<Expr> parts = node.parts();
            digest.add(label(node)).add(Integer.toString(parts.size()));
            pending.addAll(parts);
        }
    }

    private static String label(Expr node) {
        if (node instanceof Expr.Name name) {
            return name.text();
        } else if (node instanceof Expr.Builtin builtin) {
            return "builtin " + builtin.text();
        } else if (node instanceof Expr.Binder binder) {
            return "binder " + binder.text();
        } else if (node instanceof Expr.Literal literal) {
            return "integer " + literal.value().fingerprint();
        } else if (node instanceof Expr.Operation operation) {
            return operation.operator().spelling();
        }
        // The number of binders and of parts tells the other forms apart.
        return "\\" + String.join(" ", node.binders());
    }
}
