package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a term in the language's notation, as a stream and without recursion. */
public final class Printer {
    // A context is the loosest precedence that needs no parentheses; the operators' lie between these.
    private static final int ANYWHERE = 0;
    private static final int FUNCTION = Operator.PRODUCT + 1;
    private static final int ARGUMENT = FUNCTION + 1;

    // The other things that the stack may hold in place of a context.
    private static final int CLOSE = -1;
    private static final int TEXT = -2;
    private static final int ELEMENTS = -3;
    private static final int CONSES = -4;
    private static final int BRANCH = -5;
    private static final int ARROW = -6;

    private final Flat term;
    private final Namer namer;
    private final Spelling spelling;
    private final @Nullable String[] standIns;
    private final boolean[] hidden;
    private final boolean mentionsFix;
    private final Output out;
    private final List<String> variables = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();

    /** Triples of a position, a depth, and a context or another task. */
    private final Ints stack = new Ints();

    /** The level of the next variable of the pattern that is being printed. */
    private int patternLevel;
    /** Where that pattern ends, or 0 outside patterns. */
    private int patternEnd;

    private Printer(Flat term, boolean levelNames, Spelling spelling, Output out) {
        this.term = term;
        this.namer = levelNames ? new LevelNamer(term, spelling) : new SourceNamer(term, spelling);
        this.spelling = spelling;
        this.standIns = new String[term.heads().size()];
        this.hidden = new boolean[standIns.length];
        boolean fix = term.names().contains("fix");
        for (int i = 0; i < standIns.length; i++) {
            Head head = term.heads().get(i);
            standIns[i] = spelling.standIn(head);
            hidden[i] = head.builtin() && !head.isBuiltin(Head.NIL) && spelling.hides(head.name());
            fix |= head.name().equals("fix");
        }
        this.mentionsFix = fix;
        this.out = out;
    }

    public static void print(Flat term, boolean levelNames, Appendable out) throws IOException {
        print(term, levelNames, new Spelling(), out);
    }

    public static void print(Flat term, boolean levelNames, Spelling spelling, Appendable out) throws IOException {
        new Printer(term, levelNames, spelling, new Output(out, false)).print();
    }

    public static String text(Flat term) {
        StringBuilder text = new StringBuilder();
        try {
            new Printer(term, false, new Spelling(), new Output(text, true)).print();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private void print() throws IOException {
        push(0, 0, ANYWHERE);
        while (!stack.isEmpty()) {
            int task = stack.pop();
            int depth = stack.pop();
            int position = stack.pop();
            switch (task) {
                case CLOSE -> {
                    for (int i = 0; i < position; i++) {
                        out.write(')');
                    }
                }
                case TEXT -> out.write(texts.remove(texts.size() - 1));
                case ARROW -> {
                    patternEnd = 0;
                    out.write(" -> ");
                }
                case ELEMENTS -> elements(position, depth);
                case CONSES -> conses(position, depth);
                case BRANCH -> branch(position, depth);
                default -> node(position, depth, task);
            }
        }
        out.flush();
    }

    private void node(int position, int depth, int context) throws IOException {
        switch (term.kind(position)) {
            case Flat.APPLY -> application(position, depth, context);
            case Flat.VARIABLE -> out.write(variables.get(term.operand(position)));
            case Flat.HEAD -> head(position, context);
            case Flat.BINDER -> out.write(variables.get(patternLevel++));
            case Flat.SMALL -> integer(Integer.toString(term.operand(position)), context);
            case Flat.SCALAR -> scalar(term.scalar(position), context);
            case Flat.OPERATION -> {
                Operator operator = term.operator(position);
                int precedence = operator.precedence();
                open(precedence < context);
                push(term.end(position + 1), depth, operator == Operator.JOIN ? precedence : precedence + 1);
                pushText(" " + operator.spelling() + " ");
                push(position + 1, depth, operator.isArithmetic() ? precedence : precedence + 1);
            }
            default -> {
                open(context != ANYWHERE);
                binding(position, depth);
            }
        }
    }

    private void head(int position, int context) throws IOException {
        Head head = term.head(position);
        String standIn = standIns[term.operand(position)];
        if (standIn != null && position >= patternEnd) {
            open(context != ANYWHERE);
            out.write(standIn);
        } else if (hidden[term.operand(position)]) {
            // After a name `fix` and another, the dot would end the binders of a fixpoint.
            open(mentionsFix);
            out.write(Head.LIBRARY + "." + head.name());
        } else {
            open(out.isEmpty() && Spelling.startsItem(head.name()));
            out.write(head.isBuiltin(Head.NIL) ? "[]" : head.name());
        }
    }

    private void scalar(Scalar scalar, int context) throws IOException {
        if (scalar.isString()) {
            out.write(scalar.toString());
        } else {
            integer(out.digits(scalar.integer()), context);
        }
    }

    private void integer(String digits, int context) throws IOException {
        boolean negative = digits.charAt(0) == '-';
        open(negative && context != ANYWHERE);
        out.write(negative ? digits : spelling.numeral(digits));
    }

    private void binding(int position, int depth) throws IOException {
        switch (term.kind(position)) {
            case Flat.LAMBDA -> {
                int count = 0;
                while (term.kind(position + count) == Flat.LAMBDA) {
                    count++;
                }
                parameters("\\", position, count, depth);
            }
            case Flat.FIX -> parameters("fix ", position + 1, term.operand(position), depth);
            case Flat.LET -> {
                out.write("let " + bind(position, depth) + " = ");
                push(term.end(position + 1), depth + 1, ANYWHERE);
                pushText(" in ");
                push(position + 1, depth + 1, ANYWHERE);
            }
            default -> match(position, depth);
        }
    }

    private void parameters(String keyword, int first, int count, int depth) throws IOException {
        out.write(keyword);
        for (int i = 0; i < count; i++) {
            out.write(bind(first + i, depth + i));
            out.write(i < count - 1 ? " " : ". ");
        }
        push(first + count, depth + count, ANYWHERE);
    }

    private void match(int position, int depth) throws IOException {
        int[] patterns = new int[term.operand(position)];
        for (int i = 0; i < patterns.length; i++) {
            patterns[i] = i == 0 ? term.end(position + 1) : term.end(term.end(patterns[i - 1]));
        }
        if (term.isConditional(position) && spelling.hasIf()) {
            int yes = term.isBuiltin(patterns[0], Head.TRUE) ? 0 : 1;
            out.write("if ");
            push(patterns[1 - yes] + 1, depth, ANYWHERE);
            pushText(" else ");
            push(patterns[yes] + 1, depth, ANYWHERE);
            pushText(" then ");
        } else {
            out.write("case ");
            pushText(" }");
            for (int i = patterns.length - 1; i >= 0; i--) {
                push(patterns[i], depth, BRANCH);
                pushText(i == 0 ? " of { " : "; ");
            }
        }
        push(position + 1, depth, ANYWHERE);
    }

    private void branch(int pattern, int depth) {
        int body = term.end(pattern);
        int level = depth;
        for (int position = pattern; position < body; position++) {
            if (term.kind(position) == Flat.BINDER) {
                bind(position, level++);
            }
        }
        patternLevel = depth;
        push(body, level, ANYWHERE);
        patternEnd = body;
        push(0, 0, ARROW);
        push(pattern, depth, ANYWHERE);
    }

    private void application(int position, int depth, int context) throws IOException {
        if (isBinary(position, Head.PAIR)) {
            open(true);
            push(term.end(position + 3), depth, ANYWHERE);
            pushText(", ");
            push(position + 3, depth, ANYWHERE);
        } else if (isBinary(position, Head.CONS)) {
            int tail = position;
            while (isBinary(tail, Head.CONS)) {
                Run.poll();
                tail = term.end(tail + 3);
            }
            if (term.isBuiltin(tail, Head.NIL)) {
                out.write('[');
                elements(position, depth);
            } else {
                open(Operator.CONS < context);
                conses(position, depth);
            }
        } else if (isHiddenProjection(position + 1)) {
            open(context != ANYWHERE);
            out.write("case ");
            pushText(spelling.projection(term.head(position + 1)));
            push(position + 2, depth, ANYWHERE);
        } else {
            open(FUNCTION < context);
            push(term.end(position + 1), depth, ARGUMENT);
            pushText(" ");
            push(position + 1, depth, FUNCTION);
        }
    }

    private void elements(int cell, int depth) {
        int rest = term.end(cell + 3);
        if (isBinary(rest, Head.CONS)) {
            push(rest, depth, ELEMENTS);
            pushText(", ");
        } else {
            pushText("]");
        }
        push(cell + 3, depth, ANYWHERE);
    }

    private void conses(int cell, int depth) {
        int rest = term.end(cell + 3);
        push(rest, depth, isBinary(rest, Head.CONS) ? CONSES : Operator.CONS);
        pushText(" :: ");
        push(cell + 3, depth, Operator.CONS + 1);
    }

    private boolean isHiddenProjection(int position) {
        return term.kind(position) == Flat.HEAD
                && standIns[term.operand(position)] != null
                && (term.isBuiltin(position, Head.FIRST) || term.isBuiltin(position, Head.SECOND));
    }

    private boolean isBinary(int position, String constructor) {
        return term.kind(position) == Flat.APPLY
                && term.kind(position + 1) == Flat.APPLY
                && term.isBuiltin(position + 2, constructor);
    }

    private String bind(int position, int level) {
        String name = namer.name(position, level);
        if (level == variables.size()) {
            variables.add(name);
        } else {
            variables.set(level, name);
        }
        return name;
    }

    /** Opens a parenthesis if one is needed. Those that close together share one entry of the stack. */
    private void open(boolean needed) throws IOException {
        if (!needed) {
            return;
        }
        out.write('(');
        if (!stack.isEmpty() && stack.top() == CLOSE) {
            stack.set(stack.size() - 3, stack.get(stack.size() - 3) + 1);
        } else {
            push(1, 0, CLOSE);
        }
    }

    private void pushText(String text) {
        texts.add(text);
        push(0, 0, TEXT);
    }

    private void push(int position, int depth, int task) {
        stack.add(position);
        stack.add(depth);
        stack.add(task);
    }
}
