package dev.jnbe.dedukti.syntax;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Value;
import dev.jnbe.dedukti.kernel.Symbol;
import dev.jnbe.dedukti.kernel.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes terms on one line, so that they read back the same in a given module. */
public final class Printer {
    /** The length to which a term in a message is cut. */
    private static final int READABLE = 240;

    private static final String DOTS = "...";

    /** Where a term stands, from the place that needs the fewest parentheses. */
    private enum Position {
        TOP,
        OPERAND,
        ARGUMENT
    }

    private final Values values;
    private final String module;
    private final StringBuilder out = new StringBuilder();

    /** The names of the variables, outermost first. */
    private final List<String> scope = new ArrayList<>();

    private final Set<String> taken = new HashSet<>();

    /** For each name, the number of its last variant. */
    private final Map<String, Integer> suffixes = new HashMap<>();

    private int maxLength;
    private boolean elided;

    /** {@code env} has the free variables of the terms to come. */
    public Printer(Values values, String module, Env env) {
        this.values = values;
        this.module = module;
        // The innermost variable of a name keeps it.
        String[] names = new String[env.size()];
        for (int i = 0; i < names.length; i++) {
            names[names.length - 1 - i] = fresh(values.nameOf(env.get(i)));
        }
        scope.addAll(List.of(names));
    }

    public String whole(Core term) {
        return attempt(term, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** With dots for as many of its deepest parts as it takes to make it readable. */
    public String brief(Core term) {
        String best = attempt(term, 1, READABLE);
        for (int depth = 2; elided; depth++) {
            String deeper = attempt(term, depth, READABLE);
            if (deeper.length() > READABLE) {
                break;
            }
            best = deeper;
        }
        return cut(best);
    }

    public static String cut(String text) {
        if (text.length() <= READABLE) {
            return text;
        }
        return text.substring(0, READABLE - (Character.isLowSurrogate(text.charAt(READABLE)) ? 1 : 0)) + DOTS;
    }

    private String attempt(Core term, int depth, int length) {
        out.setLength(0);
        maxLength = length;
        elided = false;
        print(term, Position.TOP, depth);
        return out.toString();
    }

    private void print(Core term, Position position, int depth) {
        if (maxLength > READABLE) {
            values.poll();
        }
        Core.Kind kind = term.kind();
        if (out.length() > maxLength) {
            return;
        } else if (kind == Core.Kind.VARIABLE) {
            out.append(scope.get(scope.size() - 1 - term.index()));
            return;
        } else if (kind == Core.Kind.CONSTANT) {
            constant(term.value());
            return;
        } else if (depth == 0) {
            out.append(DOTS);
            elided = true;
            return;
        }
        List<Core> parts = term.parts();
        boolean isProduct = kind == Core.Kind.APPLICATION
                && parts.get(0).kind() == Core.Kind.CONSTANT
                && values.isProduct(parts.get(0).value());
        boolean isBinder = kind == Core.Kind.LAMBDA || (isProduct && parts.size() == 3);
        boolean parenthesised = position == Position.ARGUMENT || (position == Position.OPERAND && isBinder);
        out.append(parenthesised ? "(" : "");
        if (kind == Core.Kind.LET) {
            application(List.of(Core.lambda(term.binder(), parts.get(1)), parts.get(0)), depth);
        } else if (kind == Core.Kind.LAMBDA) {
            String name = fresh(term.binder());
            out.append(name).append(" => ");
            under(name, parts.get(0), depth);
        } else if (isBinder) {
            product(parts.get(1), parts.get(2), depth);
        } else if (isProduct) {
            // Only an ill-typed term applies a product.
            List<Core> regrouped = new ArrayList<>(parts.subList(2, parts.size()));
            regrouped.set(0, parts.get(0).apply(parts.get(1), parts.get(2)));
            application(regrouped, depth);
        } else {
            application(parts, depth);
        }
        out.append(parenthesised ? ")" : "");
    }

    private void application(List<Core> parts, int depth) {
        print(parts.get(0), Position.OPERAND, depth - 1);
        for (int i = 1; i < parts.size(); i++) {
            out.append(' ');
            print(parts.get(i), Position.ARGUMENT, depth - 1);
        }
    }

    private void product(Core domain, Core family, int depth) {
        String name = family.binder();
        if (!name.isEmpty()) {
            name = fresh(name);
            taken.remove(name);
            out.append(name).append(" : ");
        }
        print(domain, Position.OPERAND, depth - 1);
        out.append(" -> ");
        taken.add(name);
        under(name, family.parts().get(0), depth);
    }

    private void under(String name, Core body, int depth) {
        scope.add(name);
        print(body, Position.TOP, depth);
        scope.remove(scope.size() - 1);
        taken.remove(name);
    }

    /** Takes a name that hides no variable. */
    private String fresh(String wanted) {
        if (wanted.isEmpty() || taken.add(wanted)) {
            return wanted;
        }
        int cut = wanted.length() - (wanted.startsWith("{|") ? 2 : 0);
        // Starting from the last one keeps a long row of equal binders linear.
        int last = suffixes.getOrDefault(wanted, 0);
        for (int suffix = taken.contains(variant(wanted, cut, 0)) ? last : 0; ; suffix++) {
            String name = variant(wanted, cut, suffix);
            if (taken.add(name)) {
                suffixes.put(wanted, suffix);
                return name;
            }
        }
    }

    private static String variant(String name, int cut, int suffix) {
        return name.substring(0, cut) + suffix + name.substring(cut);
    }

    private void constant(Value value) {
        Symbol symbol = values.symbolOf(value);
        if (symbol == null) {
            out.append(values.nameOf(value));
            return;
        }
        String home = symbol.name.module();
        if (!home.equals(module) || taken.contains(symbol.name.text())) {
            out.append(Lexer.isPlainModuleName(home) ? home : "{|" + home + "|}")
                    .append('.');
        }
        out.append(symbol.name.text());
    }
}
