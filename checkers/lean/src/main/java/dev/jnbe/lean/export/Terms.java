package dev.jnbe.lean.export;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.jnbe.lean.kernel.TooLarge;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Level;
import dev.jnbe.lean.term.Name;
import java.math.BigInteger;
import java.util.List;

/** Reads the lines that define names, levels and expressions. */
final class Terms {
    private static final double BITS_PER_DIGIT = 3.33;

    /** The JDK reads digits in quadratic time. */
    private static final int MANY_DIGITS = 1000;

    final Table<Name> names = new Table<>("name");
    final Table<Level> levels = new Table<>("level");
    final Table<Expr> expressions = new Table<>("expression");

    Terms() {
        names.define(0, Name.ANONYMOUS);
        levels.define(0, Level.ZERO);
    }

    /** False if the line defines none of them. */
    boolean read(Fields line) {
        if (line.has("ie")) {
            expressions.define(line.number("ie"), expression(line, kind(line, "ie")));
        } else if (line.has("in")) {
            names.define(line.number("in"), name(line, kind(line, "in")));
        } else if (line.has("il")) {
            levels.define(line.number("il"), level(line, kind(line, "il")));
        } else {
            return false;
        }
        return true;
    }

    private static String kind(Fields line, String numberKey) {
        if (line.size() != 2) {
            throw new Refusal("a line with `" + numberKey + "` must have exactly one other key");
        }
        return line.key(line.key(0).equals(numberKey) ? 1 : 0);
    }

    private Name name(Fields line, String kind) {
        if (!kind.equals("str") && !kind.equals("num")) {
            throw new Refusal("`" + kind + "` is no kind of name");
        }
        Fields parts = line.object(kind);
        Name prefix = parts.one("pre", names);
        if (kind.equals("str")) {
            return prefix.child(parts.string("str"));
        }
        return prefix.numbered(
                parts.get("i") instanceof BigInteger big && big.signum() > 0
                        ? big.toString()
                        : Long.toString(parts.number("i")));
    }

    private Level level(Fields line, String kind) {
        return switch (kind) {
            case "succ" -> new Level.Successor(line.one(kind, levels));
            case "param" -> new Level.Parameter(line.one(kind, names));
            case "max", "imax" -> {
                List<Level> sides = line.all(kind, levels);
                if (sides.size() != 2) {
                    throw new Refusal("`" + kind + "` must hold two levels");
                }
                yield new Level.Maximum(sides.get(0), sides.get(1), kind.equals("imax"));
            }
            default -> throw new Refusal("`" + kind + "` is no kind of level");
        };
    }

    private Expr expression(Fields line, String kind) {
        return switch (kind) {
            case "bvar" -> new Expr.Variable(line.count(kind));
            case "sort" -> new Expr.Sort(line.one(kind, levels));
            case "natVal" -> new Expr.Natural(natural(line.string(kind)));
            case "strVal" -> new Expr.Text(text(line.string(kind)));
            case "app", "const", "lam", "forallE", "letE", "proj", "mdata" -> compound(line.object(kind), kind);
            default -> throw new Refusal("`" + kind + "` is no kind of expression");
        };
    }

    private Expr compound(Fields parts, String kind) {
        return switch (kind) {
            case "app" -> part(parts, "fn").apply(part(parts, "arg"));
            case "const" -> new Expr.Reference(parts.one("name", names), parts.all("us", levels));
            case "lam" -> new Expr.Lambda(parts.one("name", names), part(parts, "type"), part(parts, "body"));
            case "forallE" -> new Expr.Pi(parts.one("name", names), part(parts, "type"), part(parts, "body"));
            case "letE" ->
                new Expr.Let(parts.one("name", names), part(parts, "type"), part(parts, "value"), part(parts, "body"));
            case "proj" -> new Expr.Projection(parts.one("typeName", names), parts.count("idx"), part(parts, "struct"));
            default -> part(parts, "expr");
        };
    }

    private Expr part(Fields parts, String key) {
        return parts.one(key, expressions);
    }

    private static BigInteger natural(String digits) {
        boolean decimal = !digits.isEmpty();
        for (int i = 0; i < digits.length(); i++) {
            decimal &= digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
        }
        if (!decimal) {
            throw new Refusal("`natVal` must hold decimal digits");
        }
        TooLarge.unlessFits(digits.length() * BITS_PER_DIGIT);
        return NumberInput.parseBigInteger(digits, digits.length() > MANY_DIGITS);
    }

    private static String text(String text) {
        if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw new Refusal("`strVal` holds half of a surrogate pair, which is no character");
        }
        return text;
    }
}
