package dev.jnbe.lean;

import dev.jnbe.lean.Node.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the terms of the tests, which are written as in Lean with all arguments and levels explicit. */
final class Notation {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|'[^']*'|[\\w#]+(?:\\.\\w+)*|\\.\\{|:=|->|=>|\\S");
    private static final Set<String> AFTER_TERM = Set.of(")", ":=", "->", "|", ";", "in", "and", "nested", "with", "");

    private final List<String> tokens;
    private int position;
    private int arrows;

    Notation(String text) {
        tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    String peek(int ahead) {
        return position + ahead < tokens.size() ? tokens.get(position + ahead) : "";
    }

    String next() {
        return tokens.get(position++);
    }

    boolean accept(String token) {
        boolean found = peek(0).equals(token);
        position += found ? 1 : 0;
        return found;
    }

    void expect(String token) {
        if (!accept(token)) {
            throw new AssertionError(
                    "expected " + token + " after " + tokens.subList(Math.max(0, position - 12), position));
        }
    }

    Node after(String token) {
        expect(token);
        return term();
    }

    Node term() {
        if (accept("fun")) {
            return Node.bind("lam", bindings(), after("=>"));
        } else if (accept("let")) {
            return Node.of("letE", next(), after(":"), after(":="), after("in"));
        } else if (isAtBinding()) {
            return Node.bind("forallE", bindings(), after("->"));
        }
        Node left = atom();
        while (!AFTER_TERM.contains(peek(0))) {
            left = left.apply(atom());
        }
        return accept("->") ? Node.of("forallE", "_" + arrows++, left, term()) : left;
    }

    private boolean isAtBinding() {
        int ahead = 1;
        while (peek(ahead).matches("\\w+")) {
            ahead++;
        }
        return peek(0).equals("(") && peek(ahead).equals(":");
    }

    List<Binding> bindings() {
        List<Binding> bindings = new ArrayList<>();
        while (isAtBinding()) {
            expect("(");
            List<String> names = new ArrayList<>();
            while (!peek(0).equals(":")) {
                names.add(next());
            }
            Node type = after(":");
            expect(")");
            names.forEach(name -> bindings.add(new Binding(name, type)));
        }
        return bindings;
    }

    Node atom() {
        String token = next();
        if (token.equals("(")) {
            Node inner = term();
            expect(")");
            return inner;
        } else if (token.startsWith("\"")) {
            return Node.of("strVal", token);
        } else if (token.matches("\\d+")) {
            return Node.of("natVal", '"' + token + '"');
        }
        return switch (token) {
            case "Prop" -> Node.of("sort", "", number(0));
            case "Type" -> Node.of("sort", "", number(1));
            case "Sort" -> Node.of("sort", "", level());
            case "proj" -> Node.of("proj", next() + " " + next(), atom());
            default -> new Node("const", token, levels());
        };
    }

    List<Node> levels() {
        List<Node> levels = new ArrayList<>();
        if (accept(".{")) {
            do {
                levels.add(level());
            } while (accept(","));
            expect("}");
        }
        return levels;
    }

    private Node level() {
        String token = next();
        if (token.equals("(")) {
            Node inner = level();
            expect(")");
            return inner;
        }
        return switch (token) {
            case "succ" -> Node.of(token, "", level());
            case "max", "imax" -> Node.of(token, "", level(), level());
            default -> token.matches("\\d+") ? number(Integer.parseInt(token)) : Node.of("param", token);
        };
    }

    private static Node number(int level) {
        return level == 0 ? Node.of("zero", "") : Node.of("succ", "", number(level - 1));
    }
}
