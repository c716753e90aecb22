package dev.jnbe.lean;

import java.util.ArrayList;
import java.util.List;

/** A term or a level of the tests' notation, with named variables. Its kind is the key that an export has for it. */
record Node(String kind, String text, List<Node> parts) {
    record Binding(String name, Node type) {}

    static Node of(String kind, String text, Node... parts) {
        return new Node(kind, text, List.of(parts));
    }

    /** A variable if one of this name is bound, and otherwise a constant. */
    static Node named(String name, List<String> levels) {
        return new Node(
                "const", name, levels.stream().map(level -> of("param", level)).toList());
    }

    static Node named(String name) {
        return of("const", name);
    }

    static List<Node> variables(List<Binding> bindings) {
        return bindings.stream().map(binding -> named(binding.name)).toList();
    }

    static Node bind(String kind, List<Binding> bindings, Node body) {
        Node bound = body;
        for (int i = bindings.size() - 1; i >= 0; i--) {
            bound = of(kind, bindings.get(i).name, bindings.get(i).type, bound);
        }
        return bound;
    }

    Node apply(List<Node> arguments) {
        Node result = this;
        for (Node argument : arguments) {
            result = of("app", "", result, argument);
        }
        return result;
    }

    Node apply(Node argument) {
        return apply(List.of(argument));
    }

    /** The leading Πs. */
    List<Binding> domains() {
        List<Binding> domains = new ArrayList<>();
        for (Node rest = this; rest.kind.equals("forallE"); rest = rest.parts.get(1)) {
            domains.add(new Binding(rest.text, rest.parts.get(0)));
        }
        return domains;
    }

    Node result() {
        return kind.equals("forallE") ? parts.get(1).result() : this;
    }

    Node head() {
        return kind.equals("app") ? parts.get(0).head() : this;
    }

    List<Node> arguments() {
        List<Node> arguments = new ArrayList<>();
        for (Node rest = this; rest.kind.equals("app"); rest = rest.parts.get(0)) {
            arguments.add(0, rest.parts.get(1));
        }
        return arguments;
    }

    boolean startsWith(Node function) {
        return equals(function) || (kind.equals("app") && parts.get(0).startsWith(function));
    }

    boolean mentions(List<String> names) {
        return (kind.equals("const") && names.contains(text)) || parts.stream().anyMatch(part -> part.mentions(names));
    }
}
