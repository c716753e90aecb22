package dev.jnbe.compiler.check;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the patterns of one clause, branch or rule. Each reader makes variables of its own. */
final class PatternReader {
    private final Linkage linkage;
    private final Effort effort;
    private final Map<String, Pattern.Variable> variables = new HashMap<>();

    PatternReader(Linkage linkage, Effort effort) {
        this.linkage = linkage;
        this.effort = effort;
    }

    /** The key of a resolved name, integer or operation, or else null. */
    static @Nullable Key key(Expr head, Linkage linkage) {
        if (head instanceof Expr.Literal literal) {
            return Key.of(literal.value());
        } else if (head instanceof Expr.Operation operation) {
            return Key.of(linkage.operator(operation.operator()));
        } else if (head instanceof Expr.Builtin builtin) {
            return Key.of(linkage.resolve(new Head(builtin.text(), true)));
        }
        return head instanceof Expr.Name name ? Key.of(linkage.resolve(new Head(name.text(), false))) : null;
    }

    Pattern.Variable variable(String name) {
        return variables.computeIfAbsent(name, absent -> new Pattern.Variable(name, false));
    }

    Pattern.Node left(Item.Rule rule) {
        Expr left = rule.left();
        return new Pattern.Node(requireNonNull(key(left.head(), linkage)), read(arguments(left)));
    }

    private static List<Expr> arguments(Expr call) {
        List<Expr> arguments = call.arguments();
        if (call.head() instanceof Expr.Operation operation) {
            arguments.addAll(0, operation.parts());
        }
        return arguments;
    }

    List<Pattern> read(List<Expr> patterns) {
        List<Pattern> all = new ArrayList<>(patterns.size());
        for (Expr pattern : patterns) {
            all.add(read(pattern));
        }
        return all;
    }

    private Pattern read(Expr pattern) {
        Run.poll();
        effort.earn();
        if (pattern instanceof Expr.Binder binder) {
            return binder.isWildcard() ? new Pattern.Variable(binder.text(), false) : variable(binder.text());
        }
        Key key = key(pattern.head(), linkage);
        List<Expr> arguments = arguments(pattern);
        if (key == null || arguments.size() < key.arity() || (arguments.isEmpty() && isFunction(key))) {
            return new Pattern.Variable("f", true);
        }
        return applied(key, read(arguments));
    }

    private static boolean isFunction(Key key) {
        return key.kind() == Key.Kind.CALL && key.head().heading().kind() == Heading.Kind.FUNCTION;
    }

    private static Pattern applied(Key key, List<Pattern> arguments) {
        Pattern result = key.arity() == 0 && isFunction(key)
                ? new Pattern.Variable("f", true)
                : new Pattern.Node(key, arguments.subList(0, key.arity()));
        for (Pattern extra : arguments.subList(key.arity(), arguments.size())) {
            result = new Pattern.Node(Key.APPLIED, List.of(result, extra));
        }
        return result;
    }

    /** A side of a condition, if it holds only the rule's variables and what never reduces; or else null. */
    @Nullable
    Pattern value(Expr term) {
        effort.spend(1);
        if (term.head() instanceof Expr.Name name && variables.containsKey(name.text())) {
            return term instanceof Expr.Name ? variable(name.text()) : null;
        }
        Key key = key(term.head(), linkage);
        List<Expr> arguments = term.arguments();
        if (key == null
                || arguments.size() < key.arity()
                || (key.isStuck() && key.head().heading().hasCode())) {
            return null;
        }
        List<Pattern> parts = new ArrayList<>();
        for (Expr argument : arguments) {
            Pattern part = value(argument);
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        return applied(key, parts);
    }
}
