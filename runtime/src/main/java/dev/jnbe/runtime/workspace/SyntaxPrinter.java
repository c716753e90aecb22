package dev.jnbe.runtime.workspace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a workspace's term, without recursion. A binder that is taken gets its level as a suffix. */
public final class SyntaxPrinter {
    /** A graph can stand for more text than any string holds. */
    private static final int MAX_LENGTH = 1 << 24;

    /** What is still to be written: a text, and then a term under so many binders. */
    private record Task(String text, @Nullable Syntax term, int depth, boolean parenthesised) {}

    private final StringBuilder out = new StringBuilder();
    private final ArrayDeque<Task> pending = new ArrayDeque<>();
    private final List<String> names = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    private SyntaxPrinter() {}

    public static String text(Syntax term) {
        SyntaxPrinter printer = new SyntaxPrinter();
        printer.pending.push(new Task("", term, 0, false));
        while (!printer.pending.isEmpty() && printer.out.length() < MAX_LENGTH) {
            printer.write(printer.pending.pop());
        }
        return printer.out.append(printer.pending.isEmpty() ? "" : "...").toString();
    }

    private void write(Task task) {
        out.append(task.text);
        Syntax term = task.term;
        int depth = task.depth;
        if (term instanceof Syntax.Index variable) {
            out.append(variable.index < depth ? names.get(depth - 1 - variable.index) : "#" + (variable.index - depth));
        } else if (term instanceof Syntax.Known constant) {
            out.append(View.nameOf(constant.value));
        } else if (term != null && task.parenthesised) {
            pending.push(new Task(")", null, 0, false));
            pending.push(new Task("(", term, depth, false));
        } else if (term instanceof Syntax.Apply apply) {
            for (int i = apply.arguments.length - 1; i >= 0; i--) {
                pending.push(new Task(" ", apply.arguments[i], depth, true));
            }
            pending.push(new Task("", apply.function, depth, true));
        } else if (term instanceof Syntax.Lambda lambda) {
            pending.push(new Task("\\" + bind(lambda.name(), depth) + ". ", lambda.body, depth + 1, false));
        } else if (term instanceof Syntax.Let let) {
            Syntax redex = Syntax.Apply.of(new Syntax.Lambda(let.binder, let.body), let.value);
            pending.push(new Task("", redex, depth, false));
        }
    }

    private String bind(String binder, int level) {
        while (names.size() > level) {
            taken.remove(names.remove(names.size() - 1));
        }
        String name = binder;
        while (!taken.add(name)) {
            name += level;
        }
        names.add(name);
        return name;
    }
}
