package dev.jnbe.lean.export;

import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Level;
import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.List;

/** Prints expressions much as Lean does with all arguments explicit, and stops at a given length. */
public final class Printer {
    private enum Place {
        ANYWHERE,
        DOMAIN,
        ARGUMENT
    }

    private final StringBuilder text = new StringBuilder();
    private final int limit;
    private final List<String> bound = new ArrayList<>();

    private Printer(int limit) {
        this.limit = limit;
    }

    public static String print(Expr expression, int limit) {
        Printer printer = new Printer(limit);
        printer.print(expression, Place.ANYWHERE);
        if (!printer.isFull()) {
            return printer.text.toString();
        }
        int end = Character.isLowSurrogate(printer.text.charAt(limit)) ? limit - 1 : limit;
        return printer.text.substring(0, end) + "…";
    }

    private boolean isFull() {
        return text.length() > limit;
    }

    private void print(Expr expression, Place place) {
        if (isFull()) {
            return;
        }
        boolean binds = expression instanceof Expr.Binder || expression instanceof Expr.Let;
        boolean applies = expression instanceof Expr.Application
                || (expression instanceof Expr.Sort sort && !hasWord(sort.level));
        boolean bracketed = binds ? place != Place.ANYWHERE : applies && place == Place.ARGUMENT;
        text.append(bracketed ? "(" : "");
        print(expression);
        text.append(bracketed ? ")" : "");
    }

    private void print(Expr expression) {
        if (expression instanceof Expr.Application) {
            print(expression.head(), Place.ARGUMENT);
            for (Expr argument : expression.arguments()) {
                text.append(' ');
                print(argument, Place.ARGUMENT);
            }
        } else if (expression instanceof Expr.Variable variable) {
            int level = bound.size() - 1 - variable.index;
            text.append(level < 0 ? "#" + variable.index : bound.get(level));
        } else if (expression instanceof Expr.Reference reference) {
            printReference(reference);
        } else if (expression instanceof Expr.Sort sort) {
            printSort(sort.level);
        } else if (expression instanceof Expr.Binder binder) {
            printBinder(binder);
        } else if (expression instanceof Expr.Let let) {
            String name = fresh(let.name);
            text.append("let ").append(name).append(" := ");
            print(let.value, Place.DOMAIN);
            printBody("; ", name, let.body);
        } else if (expression instanceof Expr.Projection projection) {
            print(projection.structure, Place.ARGUMENT);
            text.append('.').append(projection.field + 1);
        } else if (expression instanceof Expr.Natural natural) {
            int bits = natural.value.bitLength();
            text.append(bits > 4L * limit ? "(a number of " + bits + " bits)" : natural.value.toString());
        } else {
            printText(((Expr.Text) expression).value);
        }
    }

    private void printText(String value) {
        text.append('"');
        for (int i = 0; i < value.length() && !isFull(); i++) {
            char next = value.charAt(i);
            if (Character.isISOControl(next)) {
                text.append(String.format("\\x%02x", (int) next));
            } else {
                text.append(next == '"' || next == '\\' ? "\\" : "").append(next);
            }
        }
        text.append('"');
    }

    private void printReference(Expr.Reference reference) {
        String name = reference.name.toString();
        text.append(bound.contains(name) ? "_root_." : "").append(name);
        for (int i = 0; i < reference.levels.size(); i++) {
            text.append(i == 0 ? ".{" : ", ");
            print(reference.levels.get(i), false);
        }
        text.append(reference.levels.isEmpty() ? "" : "}");
    }

    private void printBinder(Expr.Binder binder) {
        if (binder instanceof Expr.Pi && !binder.body.free.hasInnermost()) {
            print(binder.domain, Place.DOMAIN);
            printBody(" → ", "_", binder.body);
            return;
        }
        String name = fresh(binder.name);
        if (binder instanceof Expr.Lambda) {
            printBody("fun " + name + " => ", name, binder.body);
        } else {
            text.append("∀ (").append(name).append(" : ");
            print(binder.domain, Place.ANYWHERE);
            printBody("), ", name, binder.body);
        }
    }

    private void printBody(String before, String variable, Expr body) {
        text.append(before);
        bound.add(variable);
        print(body, Place.ANYWHERE);
        bound.remove(bound.size() - 1);
    }

    /** The names that macros make have many parts, of which the first is the one that the user wrote. */
    private String fresh(Name binder) {
        String base = binder.toString().split("\\._@", 2)[0];
        String name = base;
        for (int i = 1; bound.contains(name); i++) {
            name = base + "_" + i;
        }
        return name;
    }

    private static boolean hasWord(Level sort) {
        return sort == Level.ZERO || (sort instanceof Level.Successor next && next.predecessor == Level.ZERO);
    }

    private void printSort(Level level) {
        if (hasWord(level)) {
            text.append(level == Level.ZERO ? "Prop" : "Type");
        } else {
            text.append(level instanceof Level.Successor ? "Type " : "Sort ");
            print(level instanceof Level.Successor next ? next.predecessor : level, true);
        }
    }

    private void print(Level level, boolean isArgument) {
        int offset = 0;
        Level base = level;
        for (; base instanceof Level.Successor next; base = next.predecessor) {
            offset++;
        }
        if (base == Level.ZERO || isFull()) {
            text.append(offset);
            return;
        }
        boolean bracketed = isArgument && (offset > 0 || base instanceof Level.Maximum);
        text.append(bracketed ? "(" : "");
        if (base instanceof Level.Maximum maximum) {
            text.append(maximum.impredicative ? "imax " : "max ");
            print(maximum.left, true);
            text.append(' ');
            print(maximum.right, true);
        } else {
            text.append(((Level.Parameter) base).name);
        }
        text.append(offset > 0 ? " + " + offset : "").append(bracketed ? ")" : "");
    }
}
