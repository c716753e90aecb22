package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.term.Item;
import java.util.List;
import java.util.stream.Stream;

/** A rule with its left side as a first-order term. Two that are made from one rule share no variables. */
final class Rewrite {
    final Definition.Rule rule;
    final Item.Rule item;
    final PatternReader reader;
    final Pattern.Node left;

    /** The left side and all its parts, in prefix order. */
    final List<Pattern> subterms;

    Rewrite(Definition.Rule rule, Findings findings) {
        this.rule = rule;
        this.item = rule.item();
        this.reader = new PatternReader(findings.linkage, findings.effort);
        this.left = reader.left(item);
        this.subterms = left.subterms();
        item.variables().forEach(reader::variable);
    }

    /** Whether matching its left side is a matter of comparing trees. That is not so with λs, nor modulo laws. */
    boolean isFirstOrder() {
        return variables().noneMatch(variable -> variable.higherOrder) && !left.hasLaws();
    }

    boolean isLinear() {
        return variables().count() == variables().distinct().count();
    }

    /** Whether a clause could have its patterns, but for repeated variables. */
    boolean matchesOnlyData() {
        return isFirstOrder() && nodes().noneMatch(node -> node != left && node.key.isStuck());
    }

    /** The left side, and the calls in it. */
    List<Pattern.Node> calls() {
        return nodes().filter(node -> node.key.kind() == Key.Kind.CALL).toList();
    }

    private Stream<Pattern.Node> nodes() {
        return subterms.stream().filter(Pattern.Node.class::isInstance).map(Pattern.Node.class::cast);
    }

    Stream<Pattern.Variable> variables() {
        return subterms.stream().filter(Pattern.Variable.class::isInstance).map(Pattern.Variable.class::cast);
    }
}
