package dev.jnbe.lean;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Writes declarations of the tests' {@link Notation} as an export, with random gaps and order of keys. Each ends in a
 * semicolon, and before that {@code with 'old' 'new'} forges its line.
 */
final class Export {
    static final String META = "{\"meta\":{\"format\":{\"version\":\"3.1.0\"}}}";

    private final Random random;
    private final List<String> lines = new ArrayList<>(List.of(META));
    private final Map<String, Integer> numbers = new HashMap<>();
    private int lastNumber;

    Export(long seed) {
        random = new Random(seed);
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }

    int lineCount() {
        return lines.size();
    }

    Export declare(String source) {
        Notation in = new Notation(source.replaceAll("(?m)^--.*", ""));
        while (!in.peek(0).isEmpty()) {
            String line = in.accept("inductive") ? new Block(this, in).json() : single(in);
            while (in.accept("with")) {
                String old = in.next().replace("'", "");
                if (!line.contains(old)) {
                    throw new AssertionError(old + " is not in " + line);
                }
                line = line.replace(old, in.next().replace("'", ""));
            }
            in.expect(";");
            lines.add(line);
        }
        return this;
    }

    private String single(Notation in) {
        String kind = in.next();
        String extra =
                switch (kind) {
                    case "def" -> "'safety':'safe','hints':{'regular':" + random.nextInt(20) + "}";
                    case "quot" -> "'kind':'" + in.next() + "'";
                    default -> "'isUnsafe':false";
                };
        String name = in.next();
        List<String> levels = in.levels().stream().map(Node::text).toList();
        List<Node.Binding> parameters = in.bindings();
        String signature = signature(name, levels, Node.bind("forallE", parameters, in.after(":")));
        String value = in.accept(":=") ? ",'value':" + expression(Node.bind("lam", parameters, in.term())) : "";
        return json("{'%s':{%s,%s%s}}", kind, signature, extra, value);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that nothing else needs.
    static String json(String template, Object... arguments) {
        return String.format(template, arguments).replace('\'', '"');
    }

    String signature(String name, List<String> levels, Node type) {
        return json("'name':%d,'levelParams':%s,'type':%d", name(name), names(levels), expression(type));
    }

    String names(List<String> names) {
        return names.stream().map(name -> "" + name(name)).collect(Collectors.joining(",", "[", "]"));
    }

    int name(String dotted) {
        int dot = dotted.lastIndexOf('.');
        int prefix = dot < 0 ? 0 : name(dotted.substring(0, dot));
        return define("in", json("'str':{'pre':%d,'str':'%s'}", prefix, dotted.substring(dot + 1)));
    }

    private int level(Node level) {
        List<Integer> parts = level.parts().stream().map(this::level).toList();
        return switch (level.kind()) {
            case "zero" -> 0;
            case "param" -> define("il", json("'param':%d", name(level.text())));
            case "succ" -> define("il", json("'succ':%d", parts.get(0)));
            default -> define("il", json("'%s':%s", level.kind(), parts));
        };
    }

    int expression(Node term) {
        return expression(term, List.of());
    }

    private int expression(Node term, List<String> bound) {
        return define("ie", content(term, bound));
    }

    private String content(Node term, List<String> bound) {
        List<Node> parts = term.parts();
        String text = term.text();
        List<String> inner = new ArrayList<>(bound);
        inner.add(0, text);
        return switch (term.kind()) {
            case "const" ->
                bound.contains(text) || text.startsWith("#")
                        ? json("'bvar':%s", text.startsWith("#") ? text.substring(1) : "" + bound.indexOf(text))
                        : json(
                                "'const':{'name':%d,'us':%s}",
                                name(text), parts.stream().map(this::level).toList());
            case "sort" -> json("'sort':%d", level(parts.get(0)));
            case "app" ->
                json("'app':{'fn':%d,'arg':%d}", expression(parts.get(0), bound), expression(parts.get(1), bound));
            case "lam", "forallE" ->
                json(
                        "'%s':{'name':%d,'type':%d,'body':%d,'binderInfo':'default'}",
                        term.kind(), name(text), expression(parts.get(0), bound), expression(parts.get(1), inner));
            case "letE" ->
                json(
                        "'letE':{'name':%d,'type':%d,'value':%d,'body':%d,'nondep':false}",
                        name(text),
                        expression(parts.get(0), bound),
                        expression(parts.get(1), bound),
                        expression(parts.get(2), inner));
            case "proj" ->
                json(
                        "'proj':{'typeName':%d,'idx':%s,'struct':%d}",
                        name(text.split(" ", 2)[0]), text.split(" ", 2)[1], expression(parts.get(0), bound));
            default -> json("'%s':%s", term.kind(), text);
        };
    }

    /** The number of a name, a level or an expression, whose line is written if it is new. */
    int define(String key, String content) {
        Integer number = numbers.get(key + content);
        if (number == null) {
            lastNumber += 1 + random.nextInt(2);
            number = lastNumber;
            numbers.put(key + content, number);
            List<String> members = new ArrayList<>(List.of(json("'%s':%d", key, number), content));
            Collections.shuffle(members, random);
            lines.add("{" + String.join(",", members) + "}");
        }
        return number;
    }

    void add(String line) {
        lines.add(line);
    }
}
