package dev.jnbe.bench.checker;

import dev.jnbe.bench.checker.Source.Raw;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the language of the files in {@code bench/workloads/checker}. Its time is not measured. */
final class Parser {
    private static final Set<String> AFTER_ARGUMENTS = Set.of(")", ";", "=", "->", "in");

    private final List<String> tokens = new ArrayList<>();
    private int next;

    private Parser(String text) {
        for (int start = 0, end; start < text.length(); start = end) {
            end = start + 1;
            if (text.startsWith("--", start)) {
                end = text.indexOf('\n', start);
            } else if (!Character.isWhitespace(text.charAt(start))) {
                while (Character.isLetter(text.charAt(start)) && Character.isLetterOrDigit(text.charAt(end))) {
                    end++;
                }
                end += text.startsWith("->", start) ? 1 : 0;
                tokens.add(text.substring(start, end).intern());
            }
        }
    }

    /** The text must end with a line break. */
    static Source parse(String text) {
        return new Parser(text).source();
    }

    private Source source() {
        Source source = new Source(new ArrayList<>(), new ArrayList<>());
        while (next < tokens.size()) {
            String keyword = take();
            switch (keyword) {
                case "def" -> source.items().add(new Source.Definition(name(), term("="), term(";")));
                case "refute" -> source.refuted().add(new Source.Definition(name(), term("="), term(";")));
                case "data" -> source.items().add(new Source.Constant(name(), term(";"), false));
                case "symbol" -> source.items().add(new Source.Constant(name(), term(";"), true));
                case "rule" -> source.items().add(new Source.Rule(term("="), term(";")));
                default -> throw new IllegalArgumentException("no item starts with " + keyword);
            }
        }
        return source;
    }

    private Raw term(String closer) {
        Raw term = term();
        expect(closer);
        return term;
    }

    private Raw term() {
        if (skip("\\")) {
            return lambda();
        } else if (skip("let")) {
            return new Source.Let(name(), term("="), term("in"), term());
        } else if (tokens.get(next).equals("(") && tokens.get(next + 2).equals(":")) {
            expect("(");
            String binder = name();
            Raw domain = term(")");
            expect("->");
            return new Source.Pi(binder, domain, term());
        }
        Raw function = atom();
        List<Raw> arguments = new ArrayList<>();
        while (!AFTER_ARGUMENTS.contains(tokens.get(next))) {
            arguments.add(atom());
        }
        Raw call = arguments.isEmpty() ? function : new Source.Call(function, arguments);
        return skip("->") ? new Source.Pi("_", call, term()) : call;
    }

    private Raw lambda() {
        return skip(".") ? term() : new Source.Lambda(take(), lambda());
    }

    private Raw atom() {
        return skip("(") ? term(")") : new Source.Name(take());
    }

    private String name() {
        String name = take();
        expect(":");
        return name;
    }

    private String take() {
        return tokens.get(next++);
    }

    private boolean skip(String token) {
        boolean found = tokens.get(next).equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!skip(token)) {
            throw new IllegalArgumentException("expected " + token + ", not " + tokens.get(next));
        }
    }
}
